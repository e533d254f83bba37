import { foldKey } from '@litesets/clean';
import { hasFada } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { ANY_GIVEN } from '@litesets/names/roles';
import { type Heads, headsByKey } from './given-forms.ts';
import { isCyrillic, latinKeys } from './latin.ts';
import { englishSound, irishSound, outlines } from './sounds.ts';

const NO_HEADS: Heads = new Map();

/** All that fuzzy matching asks of one given name or initial. */
export interface GivenWord {
  text: string;
  /** In Latin letters. */
  key: string;
  /** The key, and its twin with ue for ü. */
  spellings: string[];
  sound: string;
  /** How it is said if it is spelt like Irish, and otherwise `''`. */
  inIrish: string;
  outlines: string[];
  heads: Heads;
  isKnown: boolean;
  isInitial: boolean;
  isCyrillic: boolean;
  /** It follows a hyphen, and so is no name of its own. */
  isJoined: boolean;
}

export function toGivenWord(knowledge: Knowledge, text: string, isJoined: boolean): GivenWord {
  const spellings = latinKeys(text);
  const key = spellings[0] as string;
  const heads = knowledge.index(headsByKey).get(key) ?? NO_HEADS;
  const isKnown = heads.size > 0 || (knowledge.evidence.get(key) & ANY_GIVEN) !== 0;
  // A last e is kept, since it tells Simone from Simon.
  const sound = englishSound(key) + (/[^AEIOUY]E$/.test(key) ? 'E' : '');
  const looksIrish = !/[JKQV-Z]/.test(key) && (/[AEIOU][BMD]H|AOI/.test(key) || (hasFada(text) && !isKnown));
  const inIrish = looksIrish ? irishSound(key) : '';
  return {
    text,
    key,
    spellings,
    sound,
    inIrish,
    outlines: [...outlines(sound), ...(looksIrish ? outlines(inIrish) : [])],
    heads,
    isKnown,
    isInitial: foldKey(text).length === 1,
    isCyrillic: isCyrillic(text),
    isJoined,
  };
}
