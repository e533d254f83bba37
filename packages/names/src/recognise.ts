import { foldKey, repairText } from '@litesets/clean';
import { upperCase } from './casing/upper-case.ts';
import { checkText } from './input.ts';
import { formsOf, spellOutDots } from './irish-grammar.ts';
import { hasFada } from './letters.ts';
import { type Entry, entriesByKey, entriesBySurname, equivalentEntries } from './lexicon/entries.ts';
import {
  ENGLISH,
  hasTerm,
  IRISH,
  irishPrefixes,
  joinedPrefixes,
  type Knowledge,
  NEEDS_MARK,
  UNPREFIXED,
} from './lexicon/knowledge.ts';
import { scottishForms } from './lexicon/scottish.ts';
import { expandM } from './parse/attached-particle.ts';
import { roleBits } from './roles.ts';
import { type SurnamePart, surnameParts } from './surname-parts.ts';
import type { SurnameEntry } from './types.ts';

const LOOK_ALIKE = roleBits('look-alike');

/** An apostrophe, a space, a fada or an inner capital shows that the first letters are a prefix. */
const MARKED = /^[ÓóA-Za-zÍí]{1,4}[' -]|^[Óó]|^[A-Z][a-zí]{0,3}[A-Z][a-z]/;

function flagsOf(knowledge: Knowledge, text: string): number {
  const flags = knowledge.spelling(text);
  if (!(flags & NEEDS_MARK)) return flags;
  return (flags & UNPREFIXED ? hasFada(text) : MARKED.test(text)) ? flags : 0;
}

/** The form of repaired text that the dataset knows, if any: M' as Mc, dots as h, and without Bean. */
function knownForm(knowledge: Knowledge, text: string): string | undefined {
  const plain = expandM(text);
  if (flagsOf(knowledge, plain)) return plain;
  const space = text.indexOf(' ');
  const isWife = space > 2 && hasTerm(knowledge, 'wife-marker', text.slice(0, space));
  const other = spellOutDots(isWife ? text.slice(space + 1) : text);
  const isUsable = other !== text && (!isWife || other.includes(' '));
  return isUsable && flagsOf(knowledge, other) ? other : undefined;
}

export function isKnownIrishSurname(knowledge: Knowledge, surname: string): boolean {
  return knownForm(knowledge, repairText(checkText(surname))) !== undefined;
}

/** Each prefix, in all its forms, with each letter that follows it in a known name. */
function openings(knowledge: Knowledge): Set<string> {
  const prefixes = knowledge.index(irishPrefixes);
  const spellings = [...knowledge.index(entriesBySurname).values()].flatMap(({ surname, isIrish }) =>
    isIrish
      ? Object.values(formsOf(prefixes, surname))
      : [surname, surname.replace(/^Ma?c(?=[A-Z])/, (mac) => (mac === 'Mc' ? 'Mac' : 'Mc'))],
  );
  return new Set(
    spellings
      .flatMap((spelling) => surnameParts(knowledge, spelling))
      .filter(({ particle }) => particle)
      .map(openingOf),
  );
}

const openingOf = ({ particle, core }: SurnamePart): string => foldKey(particle) + foldKey(core).charAt(0);

export function isLikelyIrishSurname(knowledge: Knowledge, surname: string): boolean {
  const text = repairText(checkText(surname));
  if (knownForm(knowledge, text) !== undefined) return true;
  if (knowledge.evidence.get(text) & LOOK_ALIKE || knowledge.spelling(text)) return false;
  const [part] = surnameParts(knowledge, expandM(text));
  if (!part) return false;
  if (part.particle) return part.isGaelic && knowledge.index(openings).has(openingOf(part));
  const key = foldKey(part.core);
  const joined = knowledge.index(joinedPrefixes);
  return joined.some(
    (prefix) => key.startsWith(prefix) && knowledge.index(openings).has(key.slice(0, prefix.length + 1)),
  );
}

export function normalizeSpelling(knowledge: Knowledge, surname: string): string {
  const text = repairText(checkText(surname)).replace(/^(\p{L}') /u, '$1');
  const flags = flagsOf(knowledge, expandM(text));
  if ((flags & (ENGLISH | UNPREFIXED)) !== ENGLISH || hasFada(text)) return upperCase(knowledge, text);
  return foldKey(expandM(text)).replace(/^O/, "O'");
}

/** Where an Irish and an English name share their letters (Ó Néill, O'Neill), the way it was written decides. */
export function findEntry(knowledge: Knowledge, text: string): Entry | undefined {
  const known = knownForm(knowledge, text);
  if (known === undefined) return undefined;
  const entries = knowledge.index(entriesByKey).get(foldKey(known)) ?? [];
  const wantsIrish = (flagsOf(knowledge, known) & (ENGLISH | IRISH)) === IRISH || hasFada(known);
  return (
    entries.find(({ surname }) => surname === known) ??
    entries.find(({ isIrish }) => isIrish === wantsIrish) ??
    entries[0]
  );
}

/** Not by key, under which O'Liver would be Oliver. */
export const findEquivalent = (knowledge: Knowledge, text: string): Entry | undefined =>
  knowledge.index(equivalentEntries).get(text.toUpperCase());

/** Its forms in the other language. MacGlynn shares those of McGlynn, and O'Doyle those of Doyle. */
export function translationsOf(knowledge: Knowledge, entry: Entry): Entry[] {
  const twins = knowledge.index(entriesByKey).get(foldKey(entry.surname)) ?? [];
  const sameName = twins.filter(
    ({ isIrish, particle }) => !isIrish && !entry.isIrish && !particle === !entry.particle,
  );
  const own = [...new Set([entry, ...sameName].flatMap(({ translations }) => translations))];
  if (own.length > 0 || entry.particle !== 'O') return own;
  const core = entry.surname.slice(2);
  const bare = knowledge.index(entriesBySurname).get(core) ?? findEquivalent(knowledge, core);
  return bare?.translations.filter(({ particle }) => foldKey(particle) === 'O') ?? [];
}

export function lookup(knowledge: Knowledge, surname: string): SurnameEntry | undefined {
  const entry = findEntry(knowledge, repairText(checkText(surname)));
  if (!entry) return undefined;
  const forms = [entry, ...translationsOf(knowledge, entry)];
  const inScotland =
    entry.translations.length > 0 ? undefined : knowledge.index(scottishForms).get(entry.surname);
  return {
    surname: entry.surname,
    particle: entry.particle,
    core: entry.surname.slice(entry.particle.length).replace(/^[' ]/, ''),
    irish: forms.filter(({ isIrish }) => isIrish).map((form) => form.surname),
    english: inScotland
      ? [...inScotland]
      : forms.filter(({ isIrish }) => !isIrish).map((form) => form.surname),
    sources: [...entry.sources],
  };
}
