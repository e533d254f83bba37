import { repairText } from '@litesets/clean';
import { hasUpperCase } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { filingParts, isFields, parseAny } from '@litesets/names/parse/fields';
import { has, splitWords, toWord } from '@litesets/names/parse/words';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '@litesets/names/roles';
import { toPart } from '@litesets/names/surname-parts';
import type { Name, ParsedName } from '@litesets/names/types';
import { type Marks, marksOf, NO_MARKS } from './marks.ts';

/** One way to divide a name. */
export interface Reading {
  surname: string;
  forenames: string;
  marks: Marks;
}

const PARTICLE = roleBits('particle');
const GAELIC = roleBits('gaelic-prefix');
const EAST_ASIAN = roleBits('east-asian-surname');

/** De Lin parses as a particle and its core, but before such a surname the word is a given name. */
function opensWithGiven(knowledge: Knowledge, { given, particle, core, surname }: ParsedName): boolean {
  if (given !== '' || surname !== `${particle} ${core}` || (hasUpperCase(core) && !hasUpperCase(particle)))
    return false;
  if (particle.includes(' ') || knowledge.vocabulary.get(particle) & GAELIC) return false;
  return (knowledge.evidence.get(core) & EAST_ASIAN) !== 0;
}

/**
 * The parser's reading. Where it took a particle before the surname for a name or an initial (O, Mac,
 * Van), also the other reading, because a later dataset may decide otherwise.
 */
export function readings(
  knowledge: Knowledge,
  name: Name,
  parsed: ParsedName = parseAny(knowledge, name),
): Reading[] {
  const { surname, forenames } = filingParts(parsed);
  const reading = { surname, forenames, marks: marksOf(knowledge, parsed) };
  if (!isFields(name) && opensWithGiven(knowledge, parsed))
    return [{ ...reading, surname: parsed.core, forenames: parsed.particle }, reading];
  const lastStart = forenames.lastIndexOf(' ') + 1;
  const last = forenames.slice(lastStart);
  const isOpen =
    last.length < 5 &&
    !parsed.particle &&
    has(toWord(knowledge, last), PARTICLE) &&
    !isFields(name) &&
    !name.includes(',');
  if (!isOpen) return [reading];
  const other = {
    ...reading,
    surname: `${last} ${surname}`,
    forenames: forenames.slice(0, lastStart).trim(),
  };
  // Mac before an Irish stem is a surname on its own, and not a man called Mac. Nic Holden is called Nic.
  const isSurnameAlone =
    lastStart === 0 && toPart(knowledge, last, surname).irishFamily && !toWord(knowledge, surname).isSurname;
  return isSurnameAlone ? [other, reading] : [reading, other];
}

/** "Ibarra Soto" parses as a whole name, but a query may mean it as a surname. Empty where that is unlikely. */
export function asSurnameAlone(knowledge: Knowledge, name: Name): Reading[] {
  if (isFields(name)) return [];
  const surname = repairText(name);
  const [first, second] = splitWords(knowledge, surname);
  const isGivenFirst = first?.roles === 0 && has(first, ANY_GIVEN) && !has(first, ANY_SURNAME);
  return second && !isGivenFirst && !surname.includes(',')
    ? [{ surname, forenames: '', marks: NO_MARKS }]
    : [];
}

export function asWritten(name: Name): string {
  if (!isFields(name)) return name;
  const { title, given, middle, surname, suffix } = name;
  return [title, given, middle, surname, suffix]
    .filter((part) => part && typeof part === 'string')
    .join(' ')
    .trim();
}

/** Parts that agree after repair are exact only if the record holds the query as it was typed. */
export const holdsAsTyped = (record: Name, query: Name): boolean =>
  asWritten(record).includes(asWritten(query).trim());
