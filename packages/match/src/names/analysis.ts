import { splitForenames } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { type Forenames, toForenames } from './compare.ts';
import { type GivenWord, toGivenWord } from './fuzzy/given-words.ts';
import { type FuzzyPart, toFuzzyPart } from './fuzzy/surname-part.ts';
import type { Marks } from './marks.ts';
import type { ReadingKind } from './reading-kinds.ts';
import type { Step } from './steps.ts';
import { type SurnameKeys, surnameKeys } from './surname-keys.ts';

/** A name with more parts or given names than this is not read fuzzily, which bounds the work on any text. */
const MOST_WORDS = 6;

export function kept<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    cache.set(key, value);
  }
  return value;
}

/** The words that have been analysed. A long list has far fewer of them than it has names. */
export class Words {
  readonly knowledge: Knowledge;
  readonly parts: Map<string, FuzzyPart> = new Map();
  readonly given: Map<string, GivenWord> = new Map();

  constructor(knowledge: Knowledge) {
    this.knowledge = knowledge;
  }
}

/** A written surname. Each side of it is worked out when it is first needed. */
export class Surname {
  readonly text: string;
  /** Its comparisons so far. */
  steps: Map<Surname, Step> | undefined;
  readonly #words: Words;
  #keys: SurnameKeys | undefined;
  #parts: FuzzyPart[] | undefined;

  constructor(words: Words, text: string) {
    this.#words = words;
    this.text = text;
  }

  get keys(): SurnameKeys {
    this.#keys ??= surnameKeys(this.#words.knowledge, this.text);
    return this.#keys;
  }

  get parts(): FuzzyPart[] {
    const { knowledge, parts } = this.#words;
    this.#parts ??= (this.keys.parts.length > MOST_WORDS ? [] : this.keys.parts).map((keys) =>
      kept(parts, `${keys.part.particle}\n${keys.part.core}`, () => toFuzzyPart(knowledge, keys)),
    );
    return this.#parts;
  }
}

/** The given names of a person, as one text. */
export class Given {
  readonly text: string;
  steps: Map<Given, Step> | undefined;
  readonly #all: Words;
  #forenames: Forenames | undefined;
  #words: GivenWord[] | undefined;
  #joined: GivenWord | undefined;

  constructor(words: Words, text: string) {
    this.#all = words;
    this.text = text;
  }

  get forenames(): Forenames {
    this.#forenames ??= toForenames(this.text);
    return this.#forenames;
  }

  get isEmpty(): boolean {
    return this.forenames.keys.length === 0;
  }

  get words(): GivenWord[] {
    const { knowledge, given } = this.#all;
    this.#words ??= (this.forenames.keys.length > MOST_WORDS ? [] : splitForenames(this.text))
      .map((text) => {
        const isJoined = this.text.includes(`-${text}`);
        return kept(given, isJoined ? `-${text}` : text, () => toGivenWord(knowledge, text, isJoined));
      })
      .filter(({ key }) => key !== '');
    return this.#words;
  }

  /** Two given names as one word, to hold Mary Ann against Marianne. */
  get joined(): GivenWord | undefined {
    const [first, second, third] = this.words;
    if (!first || !second || third || first.isInitial || second.isInitial) return undefined;
    this.#joined ??= toGivenWord(this.#all.knowledge, this.text, false);
    return this.#joined;
  }
}

/** One way to divide a name into surname and given names. */
export interface AnalysedReading {
  kind: ReadingKind;
  surname: Surname;
  given: Given;
}

export interface AnalysedName extends Marks {
  /** As it was written. */
  name: string;
  /** The parser's comes first. */
  readings: [AnalysedReading, ...AnalysedReading[]];
}
