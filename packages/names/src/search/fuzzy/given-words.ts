import type { Knowledge } from '../../lexicon/knowledge.ts';
import { ANY_GIVEN } from '../../roles.ts';
import { type Heads, headsByKey } from './given-forms.ts';
import { isCyrillic, latinKeys } from './latin.ts';
import { englishSound, outlines } from './sounds.ts';

const NO_HEADS: Heads = new Map();

export interface GivenWord {
  text: string;
  key: string;
  /** The key, and its twin with ue for ü. */
  spellings: string[];
  sound: string;
  outlines: string[];
  heads: Heads;
  isKnown: boolean;
  isCyrillic: boolean;
  /** It follows a hyphen, and so is no name of its own. */
  isJoined: boolean;
}

export function toGivenWord(knowledge: Knowledge, text: string, isJoined: boolean): GivenWord {
  const spellings = latinKeys(text);
  const key = spellings[0] as string;
  const heads = knowledge.index(headsByKey).get(key) ?? NO_HEADS;
  // A last e is kept, since it tells Simone from Simon.
  const sound = englishSound(key) + (/[^AEIOUY]E$/.test(key) ? 'E' : '');
  const isKnown = heads.size > 0 || (knowledge.evidence.get(key) & ANY_GIVEN) !== 0;
  return {
    text,
    key,
    spellings,
    sound,
    outlines: outlines(sound),
    heads,
    isKnown,
    isCyrillic: isCyrillic(text),
    isJoined,
  };
}
