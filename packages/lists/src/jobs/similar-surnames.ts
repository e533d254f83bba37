import { foldKey } from '@litesets/clean';
import type { Names } from '@litesets/names';
import type { Person } from '../people.ts';

/** Enough for the commoner surnames of any list, and few enough to compare in a second or two. */
const MOST_KEPT = 30_000;
const MOST_NAMED = 3;

/** The surnames of a list, kept for a hint in case a search finds nothing. */
export class SimilarSurnames {
  readonly #names: Names;
  readonly #surnames = new Set<string>();

  constructor(names: Names) {
    this.#names = names;
  }

  collect(people: Person[]): void {
    for (const person of this.#surnames.size < MOST_KEPT ? people : [])
      for (const name of person.kind === 'organisation' ? [] : person.names)
        this.#surnames.add(this.#surnameOf(name));
  }

  #surnameOf(name: Person['names'][number]): string {
    const { surname, given } = this.#names.parseName(name);
    return surname || given;
  }

  /** Those that are near the query's surname and yet another, the nearest first. */
  to(query: string): string[] {
    const text = this.#surnameOf(query);
    const [strict, fuzzy] = [this.#names.createMatcher(), this.#names.createMatcher({ fuzzy: true })];
    const suggested = new Set(this.#names.suggest(text, { limit: 20 }).map(foldKey));
    const sought = fuzzy.surname(text);
    const near = [...this.#surnames].flatMap((surname) => {
      const weight =
        fuzzy.compareSurnames(sought, fuzzy.surname(surname)).weight ||
        Number(suggested.has(foldKey(surname))) / 2;
      const isOther =
        weight > 0 && strict.compareSurnames(strict.surname(text), strict.surname(surname)).weight === 0;
      return isOther ? { surname, weight } : [];
    });
    const byKey = new Map<string, string>();
    for (const { surname } of near.sort((a, b) => b.weight - a.weight))
      if (!byKey.has(foldKey(surname))) byKey.set(foldKey(surname), surname);
    return [...byKey.values()].slice(0, MOST_NAMED);
  }
}
