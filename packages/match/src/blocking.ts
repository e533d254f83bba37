// The keys that bring two names together to be compared: in an index, in a user's database and in a list.
import { foldKey } from '@litesets/clean';
import { findPrefix, formsWithPrefix, lenite } from '@litesets/names/irish-grammar';
import { irishPrefixes, joinedPrefixes, type Knowledge } from '@litesets/names/lexicon/knowledge';
import { attachedLength } from '@litesets/names/parse/attached-particle';
import type { Given, Surname } from './names/analysis.ts';
import { mayBeClipped, SHORTEST_CLIPPING } from './names/fuzzy/given-steps.ts';
import type { GivenWord } from './names/fuzzy/given-words.ts';
import { slipKeys } from './names/fuzzy/slips.ts';
import type { Clan } from './names/fuzzy/surname-forms.ts';
import type { FuzzyPart } from './names/fuzzy/surname-part.ts';
import { type PartKeys, type SurnameKeys, spellingKey } from './names/surname-keys.ts';
import { translationKeys } from './names/translations.ts';

/** Where two agree, the sought keys of either meet the stored keys of the other. A key may be repeated. */
export interface BlockingKeys {
  stored: string[];
  sought: string[];
}

/** Marks a core that had a particle. Only a query without one asks for it, so O'Neill does not find McNeill. */
const CORE_MARK = '~';

/** The spellings of the other genders, which meet a name that is not recognised as Irish, such as OBRIAIN or Mac Phaidin. */
function genderedSpellings(knowledge: Knowledge, { part }: PartKeys): string[] {
  const found =
    part.irishFamily === undefined ? undefined : findPrefix(knowledge.index(irishPrefixes), part.particle);
  if (!found) return [];
  const { prefix } = found;
  const { male, wife, daughter } = formsWithPrefix(prefix, part.stem, true);
  const lenitedMale = prefix.mutation === 'lenition-except-c-g' ? [prefix.family + lenite(part.stem)] : [];
  return [male, wife, daughter, ...lenitedMale].map(spellingKey);
}

export function storedKeys(knowledge: Knowledge, { folded, whole, parts }: SurnameKeys): string[] {
  const keys = [whole, folded.replace(/^MC/, 'MAC')];
  for (const part of parts)
    keys.push(
      part.key,
      // As it was typed, where that is not the key: in Arabic script.
      ...(part.part.particle || /^[A-Z]/.test(part.key) ? [] : [foldKey(part.part.core)]),
      part.family,
      ...genderedSpellings(knowledge, part),
      ...part.cores.map((core) => CORE_MARK + core),
    );
  return keys;
}

const prefixSpellings = (knowledge: Knowledge): string[] => [
  ...new Set(knowledge.index(joinedPrefixes).map(spellingKey)),
];

/** OSULLIVAN may have been stored before it was known to hold a particle. OLIVER is not known to, and is not asked for. */
function joinedSpellings(knowledge: Knowledge, key: string): string[] {
  return knowledge
    .index(prefixSpellings)
    .map((prefix) => prefix + key)
    .filter((joined) => attachedLength(knowledge, joined) > 0);
}

export function soughtKeys(knowledge: Knowledge, surname: SurnameKeys): string[] {
  const { linked } = knowledge.index(translationKeys);
  const keys = storedKeys(knowledge, surname).filter((key) => !key.startsWith(CORE_MARK));
  for (const key of [...keys]) for (const other of linked.get(key) ?? []) keys.push(other);
  for (const part of surname.parts) {
    if (part.cores.length > 0) keys.push(...part.cores);
    else keys.push(CORE_MARK + part.key, ...joinedSpellings(knowledge, part.key));
  }
  return keys;
}

export const distinct = (keys: string[]): string[] =>
  [...new Set(keys)].filter((key) => key !== '' && key !== CORE_MARK);

/*
 * A fuzzy key is a mark, the clan as a small letter, and an outline or a spelling less a letter: %oNL, -mCARTY.
 * No key of a spelling starts so.
 */
const [SOUND_MARK, SLIP_MARK] = ['%', '-'];
const TAGS: Readonly<Record<Clan, string>> = { '': '', O: 'o', M: 'm' };
/** The clans that each one asks for, its own first. */
const SOUGHT: Readonly<Record<Clan, readonly Clan[]>> = { '': ['', 'O', 'M'], O: ['O', ''], M: ['M', ''] };

/** The stored keys are made from the letters alone. The lists are applied to the sought ones. */
function addFuzzyKeys(
  knowledge: Knowledge,
  { forms, groups }: FuzzyPart,
  { stored, sought }: BlockingKeys,
): void {
  for (const { clan, outlines, letters } of forms)
    for (const [mark, texts] of [
      [SOUND_MARK, outlines],
      [SLIP_MARK, slipKeys(letters)],
    ] as const)
      for (const other of SOUGHT[clan]) {
        const start = mark + TAGS[other];
        for (const text of texts) {
          const key = start + text;
          sought.push(key);
          if (other === clan) stored.push(key);
        }
      }
  for (const group of groups.keys())
    for (const key of group)
      sought.push(key, CORE_MARK + key, ...(knowledge.index(translationKeys).linked.get(key) ?? []));
}

export function surnameBlocks(
  knowledge: Knowledge,
  surname: Surname,
  isLoose: boolean,
  isFuzzy: boolean,
): BlockingKeys {
  const { keys } = surname;
  if (!isLoose) return { stored: distinct([keys.whole]), sought: distinct([keys.whole]) };
  const blocks = {
    stored: distinct(storedKeys(knowledge, keys)),
    sought: distinct(soughtKeys(knowledge, keys)),
  };
  if (isFuzzy) for (const part of surname.parts) addFuzzyKeys(knowledge, part, blocks);
  return blocks;
}

/** A given name that may be the surname goes with an initial of the rest, or Ryan would find every Ryan. */
export const rearrangedKey = (surname: Surname, given: string): string =>
  `^${surname.keys.whole}.${given.charAt(0)}`;

/** The given names, with every form of them that the dataset lists. */
const formsOf = ({ words }: Given): string[] =>
  words.slice(0, 2).flatMap(({ key, heads }) => [key, ...[...heads.keys()].flat()]);

/** Letters that can open two names of one sound: Catia and Katia, Filip and Philip, Ray and Wray. */
const ALIKE_INITIALS = ['CKQ', 'CS', 'FP', 'DJ', 'KN', 'PS', 'RW', 'TZ', 'AEIOU', 'IY'];

const alikeInitials = ({ words: [first] }: Given): string[] =>
  ALIKE_INITIALS.flatMap((letters) => (first && letters.includes(first.key.charAt(0)) ? [...letters] : []));

/** The keys under which a record with these parts the other way round was stored. */
export const soughtRearrangedKeys = (surname: Surname, given: Given): string[] =>
  [...formsOf(given), ...alikeInitials(given)].map((form) => rearrangedKey(surname, form));

/** Every name is stored under ANYONE, and one without given names also under NO_ONE. */
const [ANYONE, NO_ONE] = ['*', '0'];

/** Keys for a relation that needs one side to be `isSpecial`, as a slip needs one word to be unknown. */
function oneSided(blocks: BlockingKeys, keys: string[], isSpecial: boolean): void {
  const marked = keys.map((key) => `${key}!`);
  blocks.stored.push(...keys, ...(isSpecial ? marked : []));
  blocks.sought.push(...(isSpecial ? keys : marked));
}

function addVariantKeys(blocks: BlockingKeys, word: GivenWord): void {
  const shared = [
    ...word.spellings,
    ...Array.from(word.heads.keys(), ([name]) => `#${name}`),
    ...word.outlines.map((outline) => `%${outline}`),
  ];
  blocks.stored.push(...shared);
  blocks.sought.push(...shared);
}

function addWordKeys(blocks: BlockingKeys, word: GivenWord): void {
  addVariantKeys(blocks, word);
  oneSided(
    blocks,
    slipKeys(word.key).map((key) => `-${key}`),
    !word.isKnown,
  );
  if (word.key.length >= SHORTEST_CLIPPING)
    oneSided(blocks, [`<${word.key.slice(0, SHORTEST_CLIPPING)}`], mayBeClipped(word));
}

export function givenBlocks(given: Given, isFuzzy: boolean): BlockingKeys {
  const { keys } = given.forenames;
  const [first] = keys;
  if (first === undefined) return { stored: [ANYONE, NO_ONE], sought: [ANYONE] };
  const whole = keys.join('');
  const blocks = { stored: [ANYONE, first, whole], sought: [NO_ONE, first, whole] };
  const words = isFuzzy ? given.words : [];
  oneSided(
    blocks,
    [first, words[0]?.key ?? first].map((key) => `.${key.charAt(0)}`),
    first.length === 1,
  );
  for (const word of words.slice(0, 2)) if (!word.isInitial) addWordKeys(blocks, word);
  if (isFuzzy && given.joined) addVariantKeys(blocks, given.joined);
  return { stored: distinct(blocks.stored), sought: distinct(blocks.sought) };
}
