import { checkLimit } from '@litesets/names/input';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { LimitOptions, Name } from '@litesets/names/types';
import { addTo } from '../grouping.ts';
import { LEAST_SCORE } from '../names/levels.ts';
import type { FuzzyOptions, NameIndex, PrefixOptions } from '../types.ts';
import { FuzzyIndex } from './fuzzy-index.ts';
import { isFuzzy } from './options.ts';
import { PrefixIndex } from './prefix-index.ts';
import { StrictIndex } from './strict-index.ts';

type SearchOptions = LimitOptions & FuzzyOptions & PrefixOptions;

interface Found {
  position: number;
  outcome: string;
  score?: number;
}

/** Holds the items. The fuzzy and prefix indexes are built by the first search that needs them. */
class Index<Item> {
  readonly #knowledge: Knowledge;
  readonly #nameOf: (item: Item) => Name;
  #items: Item[] = [];
  #removed = new Set<number>();
  #positions: Map<Item, number[]> | undefined;
  #strict!: StrictIndex;
  #fuzzy: FuzzyIndex | undefined;
  #prefixes: PrefixIndex | undefined;

  constructor(knowledge: Knowledge, items: Item[], nameOf: (item: Item) => Name) {
    this.#knowledge = knowledge;
    this.#nameOf = nameOf;
    this.#rebuild(items);
  }

  #rebuild(items: Item[]): void {
    this.#items = items;
    this.#removed = new Set();
    this.#positions = this.#fuzzy = this.#prefixes = undefined;
    const nameAt = (position: number): Name => this.#nameOf(this.#items[position] as Item);
    this.#strict = this.#filled(new StrictIndex(this.#knowledge, nameAt));
  }

  #filled<Part extends { add(name: Name, position: number): void }>(index: Part): Part {
    this.#items.forEach((item, position) => {
      if (!this.#removed.has(position)) index.add(this.#nameOf(item), position);
    });
    return index;
  }

  add(item: Item): void {
    const [name, position] = [this.#nameOf(item), this.#items.length];
    for (const index of [this.#strict, this.#fuzzy, this.#prefixes]) index?.add(name, position);
    this.#items.push(item);
    if (this.#positions) addTo(this.#positions, item, position);
  }

  remove(item: Item): boolean {
    if (!this.#positions) {
      this.#positions = new Map();
      for (const [position, held] of this.#items.entries()) addTo(this.#positions, held, position);
    }
    const positions = this.#positions.get(item);
    if (!positions) return false;
    this.#positions.delete(item);
    for (const position of positions) this.#removed.add(position);
    // Removed items are only skipped, until they are half of the index.
    if (this.#removed.size * 2 > this.#items.length)
      this.#rebuild(this.#items.filter((_, position) => !this.#removed.has(position)));
    return true;
  }

  *#find(query: string, options?: SearchOptions): Generator<Found> {
    const fuzzy = isFuzzy(options);
    if (fuzzy) this.#fuzzy ??= this.#filled(new FuzzyIndex(this.#knowledge));
    yield* (fuzzy && this.#fuzzy ? this.#fuzzy : this.#strict).search(query);
    if (!options?.prefix) return;
    this.#prefixes ??= this.#filled(new PrefixIndex(this.#knowledge));
    for (const position of this.#prefixes.search(query))
      yield { position, outcome: 'prefix', ...(fuzzy && { score: LEAST_SCORE }) };
  }

  search(query: string, options?: SearchOptions): object[] {
    const limit = checkLimit(options, Infinity);
    const hits: object[] = [];
    const seen = new Set<number>();
    for (const { position, outcome, score } of this.#find(query, options)) {
      if (hits.length >= limit) break;
      if (seen.has(position) || this.#removed.has(position)) continue;
      seen.add(position);
      const item = this.#items[position];
      hits.push(score === undefined ? { item, outcome } : { item, outcome, score });
    }
    return hits;
  }
}

export function createNameIndex<Item>(
  knowledge: Knowledge,
  items: Iterable<Item>,
  nameOf?: (item: Item) => Name,
): NameIndex<Item> {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    throw new TypeError('createNameIndex takes an array, or another iterable, of items.');
  return new Index(knowledge, [...items], nameOf ?? ((item): Name => item as Name)) as NameIndex<Item>;
}
