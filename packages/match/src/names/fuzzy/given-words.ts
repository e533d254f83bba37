import { foldKey } from '@litesets/clean';
import { hasFada } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { isSyllabic } from '@litesets/names/parse/east-asian';
import { is, toWord } from '@litesets/names/parse/words';
import { ANY_GIVEN, fieldBits } from '@litesets/names/roles';
import { listedSex } from '../marks.ts';
import { type Heads, headsByKey } from './given-forms.ts';
import { isCyrillic, latinKeys } from './latin.ts';
import { englishSound, irishSound, outlines } from './sounds.ts';

const PINYIN = fieldBits('pinyin');
const SYLLABLE = fieldBits('pinyin', 'east-asian-syllable');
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
  /** A list has it as a given name. */
  isKnown: boolean;
  /** A list has it as a name of any kind, so it is no mere typo. */
  isAttested: boolean;
  /** `''` where the lists do not say, or disagree. */
  sex: string;
  /** 1 or 2 for a Chinese or Korean name, and otherwise 0. */
  syllables: number;
  isPinyin: boolean;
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
  const word = toWord(knowledge, text);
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
    isAttested: isKnown || knowledge.evidence.get(key) !== 0,
    sex: listedSex(knowledge, key),
    syllables: is(word, SYLLABLE) ? 1 : isSyllabic(knowledge, word) ? 2 : 0,
    isPinyin: is(word, PINYIN),
    isInitial: foldKey(text).length === 1,
    isCyrillic: isCyrillic(text),
    isJoined,
  };
}
