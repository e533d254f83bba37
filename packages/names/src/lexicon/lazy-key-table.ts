import { foldKey } from '@litesets/clean';
import { KeyTable } from './key-table.ts';
import type { Lexicon, Section } from './lexicon.ts';

/** Enough for a name or two. */
const SINGLE_LOOKUPS = 8;

/** A `KeyTable` of long lists. Its first keys are fetched singly, so that a first answer does not wait for them all. */
export class LazyKeyTable {
  readonly #lexicon: Lexicon;
  readonly #lists: readonly (readonly [section: Section, flags: number])[];
  readonly #fetched = new Map<string, number>();
  #whole: KeyTable | undefined;

  constructor(lexicon: Lexicon, lists: readonly (readonly [section: Section, flags: number])[]) {
    this.#lexicon = lexicon;
    this.#lists = lists;
  }

  /** Undefined until enough keys were asked for. */
  get whole(): KeyTable | undefined {
    return this.#whole;
  }

  /** The flags of `foldKey(text)`, or 0. */
  get(text: string): number {
    if (this.#whole) return this.#whole.get(text);
    const key = foldKey(text);
    const known = key === '' ? 0 : this.#fetched.get(key);
    if (known !== undefined) return known;
    if (this.#fetched.size < SINGLE_LOOKUPS) return this.#fetch(key);
    this.#whole = new KeyTable(
      this.#lists.map(([section, flags]) => [this.#lexicon.section(section), flags]),
    );
    return this.#whole.get(text);
  }

  #fetch(key: string): number {
    let found = 0;
    for (const [section, flags] of this.#lists)
      if (`\n${this.#lexicon.section(section, key)}\n`.includes(`\n${key}\n`)) found |= flags;
    this.#fetched.set(key, found);
    return found;
  }
}
