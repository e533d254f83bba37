import { foldKey } from '@litesets/clean';
import { splitForenames } from '@litesets/names/letters';
import { addTo } from './grouping.ts';
import { type Given, kept } from './names/analysis.ts';
import type { Matcher } from './names/matcher.ts';
import { DIFFERENT } from './names/steps.ts';

/** Under a key that more words than this share, a word meets only the first so many, which in a long list are the commoner. */
const MOST_UNDER_A_KEY = 300;
/** So many pairs such as Mary Ann are also compared as one word, to meet Marianne. Each costs as much as a new word. */
const MOST_JOINED = 3000;

/** One word of a given name, however it is accented or capitalised. It is empty for someone without given names. */
export interface Word {
  key: string;
  /** The words of the list that agree with it, itself among them. */
  near: Set<Word>;
}

/** The words by which a person's given names can be found. */
export interface LeadingWords {
  first: Word;
  second: Word | undefined;
  /** All of the words as one, where the list has such a word. */
  joined: Word | undefined;
  /** Whether there are just two words. */
  isPair: boolean;
}

/**
 * The words in a list's given names, each with the others that it agrees with. A million rows have some ten thousand words,
 * so it is far less work to compare the words once than to compare the rows.
 */
export class GivenNeighbours {
  readonly #matcher: Matcher;
  readonly #words = new Map<string, Word>();
  readonly #compared = new Set<string>();
  readonly #blocks = new Map<string, { given: Given; word: Word }[]>();
  readonly #leading = new Map<Given, LeadingWords>();

  constructor(matcher: Matcher, givens: Set<Given>) {
    this.#matcher = matcher;
    let joined = 0;
    for (const { text } of givens) {
      const [first = '', second, third] = splitForenames(text).filter(foldKey);
      this.#add(first);
      if (!matcher.isFuzzy || !second) continue;
      this.#add(second);
      if (!third && first.length > 1 && second.length > 1 && joined++ < MOST_JOINED)
        this.#add(first + second);
    }
    this.#blocks.clear();
  }

  /** Undefined if nobody's given names start with such a word. */
  leadingWordsOf(given: Given): LeadingWords | undefined {
    const known = this.#leading.get(given);
    if (known) return known;
    const { keys } = given.forenames;
    const first = this.#words.get(keys[0] ?? '');
    if (!first) return undefined;
    const hasMore = keys.length > 1;
    const leading = {
      first,
      second: hasMore && this.#matcher.isFuzzy ? this.#words.get(keys[1] as string) : undefined,
      joined: hasMore ? this.#words.get(keys.join('')) : undefined,
      isPair: keys.length === 2,
    };
    this.#leading.set(given, leading);
    return leading;
  }

  #add(text: string): void {
    if (this.#compared.has(text)) return;
    this.#compared.add(text);
    const key = foldKey(text);
    const word = kept(this.#words, key, (): Word => ({ key, near: new Set() }));
    word.near.add(word);
    const given = this.#matcher.given(text);
    const { stored, sought } = this.#matcher.givenBlocks(given);
    const met = new Set<Given>();
    for (const blockKey of sought) {
      const block = this.#blocks.get(blockKey) ?? [];
      for (const other of key.length > 1 ? block.slice(0, MOST_UNDER_A_KEY) : block) {
        if (met.has(other.given)) continue;
        met.add(other.given);
        if (this.#matcher.compareGiven(given, other.given).rank === DIFFERENT) continue;
        word.near.add(other.word);
        other.word.near.add(word);
      }
    }
    // A new object, since the first remembers every comparison that it has been in.
    const entry = { given: this.#matcher.given(text), word };
    for (const blockKey of stored) addTo(this.#blocks, blockKey, entry);
  }
}
