import { checkLimit } from '@litesets/names/input';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { LimitOptions, Name } from '@litesets/names/types';
import { type Forenames, toForenames } from '../names/compare.ts';
import type { Marks } from '../names/marks.ts';
import { holdsAsTyped, readings } from '../names/readings.ts';
import { DIFFERENT, SPELLING } from '../names/steps.ts';
import { surnameKeys } from '../names/surname-keys.ts';
import type { FuzzyHit, FuzzyOptions, NameIndex, SearchHit } from '../types.ts';
import { FuzzyIndex } from './fuzzy-index.ts';
import { isFuzzy } from './options.ts';
import { NO_HIT, outcomeAt, placeOf, rankPerson, rankSurname, readQuery } from './query.ts';
import { soughtKeys, storedKeys } from './stored-keys.ts';

/** All the records that share one written surname, so that it is analysed and compared once. */
interface Household {
  surname: string;
  isSecondReading: boolean;
  /** Pairs of an item's position and the number of its forenames. */
  members: number[];
}

interface Person extends Marks {
  forenames: string;
  keys?: Forenames;
}

class Index<Item> {
  readonly #knowledge: Knowledge;
  readonly #items: Item[];
  readonly #nameOf: (item: Item) => Name;
  readonly #householdsByKey = new Map<string, Household[]>();
  readonly #people: Person[] = [];
  #fuzzy: FuzzyIndex<Item> | undefined;

  constructor(knowledge: Knowledge, items: Item[], nameOf: (item: Item) => Name) {
    this.#knowledge = knowledge;
    this.#items = items;
    this.#nameOf = nameOf;
    const households = [new Map<string, Household>(), new Map<string, Household>()];
    const personNumbers = new Map<string, number>();
    items.forEach((item, position) => {
      readings(knowledge, nameOf(item)).forEach(({ surname, forenames, generation, sex }, reading) => {
        const identity = generation || sex ? `${forenames}\n${generation}\n${sex}` : forenames;
        let person = personNumbers.get(identity);
        if (person === undefined) {
          person = this.#people.push({ forenames, generation, sex }) - 1;
          personNumbers.set(identity, person);
        }
        const known = households[reading]?.get(surname);
        if (known) known.members.push(position, person);
        else
          households[reading]?.set(
            surname,
            this.#file({ surname, isSecondReading: reading > 0, members: [position, person] }),
          );
      });
    });
  }

  #file(household: Household): Household {
    for (const key of new Set(storedKeys(this.#knowledge, surnameKeys(this.#knowledge, household.surname)))) {
      const filed = this.#householdsByKey.get(key);
      if (filed) filed.push(household);
      else this.#householdsByKey.set(key, [household]);
    }
    return household;
  }

  /** The positions of the hits, in a list for each place. */
  #collect(query: string): number[][] {
    const byPlace: number[][] = [];
    for (const sought of readQuery(this.#knowledge, query)) {
      const asksAboutPerson =
        sought.forenames.keys.length > 0 || sought.generation !== '' || sought.sex !== '';
      const households = new Set(
        soughtKeys(this.#knowledge, sought.surname).flatMap((key) => this.#householdsByKey.get(key) ?? []),
      );
      for (const { surname, isSecondReading, members } of households) {
        const rank = rankSurname(
          this.#knowledge,
          sought,
          surnameKeys(this.#knowledge, surname),
          isSecondReading,
        );
        for (let index = 0; rank < DIFFERENT && index < members.length; index += 2) {
          const position = members[index] as number;
          let place = placeOf(rank, 0);
          if (asksAboutPerson) {
            const person = this.#people[members[index + 1] as number] as Person;
            person.keys ??= toForenames(person.forenames);
            place = placeOf(rank, rankPerson(sought, person.keys, person));
          }
          if (place >= NO_HIT) continue;
          if (place === 0 && !holdsAsTyped(this.#nameOf(this.#items[position] as Item), query))
            place = placeOf(SPELLING, 0);
          byPlace[place] ??= [];
          byPlace[place]?.push(position);
        }
      }
    }
    return byPlace;
  }

  search(query: string, options?: LimitOptions & FuzzyOptions): SearchHit<Item>[] | FuzzyHit<Item>[] {
    const limit = checkLimit(options, Infinity);
    if (isFuzzy(options)) {
      this.#fuzzy ??= new FuzzyIndex(this.#knowledge, this.#items, this.#nameOf);
      return this.#fuzzy.search(query, limit);
    }
    const hits: SearchHit<Item>[] = [];
    const seen = new Set<number>();
    for (const [place, positions] of this.#collect(query).entries()) {
      if (!positions || hits.length >= limit) continue;
      for (const position of Int32Array.from(positions).sort()) {
        if (hits.length >= limit) break;
        if (!seen.has(position))
          hits.push({ item: this.#items[position] as Item, outcome: outcomeAt(place) });
        seen.add(position);
      }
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
