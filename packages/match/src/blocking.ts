import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Given, Surname } from './names/analysis.ts';
import { mayBeClipped, SHORTEST_CLIPPING } from './names/fuzzy/given-steps.ts';
import type { GivenWord } from './names/fuzzy/given-words.ts';
import { slipKeys } from './names/fuzzy/slips.ts';
import { addFuzzyKeys } from './search/fuzzy-surname-keys.ts';
import { distinct, soughtKeys, storedKeys } from './search/stored-keys.ts';

/** Where two agree, the sought keys of either meet the stored keys of the other. A key may be repeated. */
export interface BlockingKeys {
  stored: string[];
  sought: string[];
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
