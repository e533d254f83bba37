import { foldKey, repairText } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { filingParts, isFields, parseAny } from '../parse/fields.ts';
import { has, splitWords, toWord } from '../parse/words.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import type { Name } from '../types.ts';

/** One way to divide a name. */
export interface Reading {
  surname: string;
  forenames: string;
  generation: string;
}

const PARTICLE = roleBits('particle');
const GENERATION = roleBits('generation');

/** Jnr and Jr. are one generation. */
function generationIn(knowledge: Knowledge, suffix: string): string {
  const word = suffix.split(' ').find((text) => knowledge.vocabulary.get(text) & GENERATION);
  return foldKey(word ?? '').replace(/NR$/, 'R');
}

/**
 * The parser's reading. Where it took a particle before the surname for a name or an initial (O, Mac,
 * Van), also the other reading, because a later dataset may decide otherwise.
 */
export function readings(knowledge: Knowledge, name: Name): Reading[] {
  const parsed = parseAny(knowledge, name);
  const { surname, forenames } = filingParts(parsed);
  const generation = parsed.suffix === '' ? '' : generationIn(knowledge, parsed.suffix);
  const reading = { surname, forenames, generation };
  const lastStart = forenames.lastIndexOf(' ') + 1;
  const last = forenames.slice(lastStart);
  const isOpen =
    last.length < 5 &&
    !parsed.particle &&
    has(toWord(knowledge, last), PARTICLE) &&
    !isFields(name) &&
    !name.includes(',');
  return isOpen
    ? [
        reading,
        { surname: `${last} ${surname}`, forenames: forenames.slice(0, lastStart).trim(), generation },
      ]
    : [reading];
}

/** "Ibarra Soto" parses as a whole name, but a query may mean it as a surname. Empty where that is unlikely. */
export function asSurnameAlone(knowledge: Knowledge, name: Name): Reading[] {
  if (isFields(name)) return [];
  const surname = repairText(name);
  const [first, second] = splitWords(knowledge, surname);
  const opensWithGiven = first?.roles === 0 && has(first, ANY_GIVEN) && !has(first, ANY_SURNAME);
  return second && !opensWithGiven && !surname.includes(',')
    ? [{ surname, forenames: '', generation: '' }]
    : [];
}

/** The parser's reading first, and then every other that a search should try. */
export function allReadings(knowledge: Knowledge, name: Name): Reading[] {
  return [...readings(knowledge, name), ...asSurnameAlone(knowledge, name)];
}

export function asWritten(name: Name): string {
  return isFields(name) ? `${name.given ?? ''} ${name.surname}`.trim() : name;
}
