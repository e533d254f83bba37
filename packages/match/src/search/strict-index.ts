import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name } from '@litesets/names/types';
import { soughtKeys, storedKeys } from '../blocking.ts';
import { addTo } from '../grouping.ts';
import { kept } from '../names/analysis.ts';
import { type Forenames, toForenames } from '../names/compare.ts';
import type { Marks } from '../names/marks.ts';
import { holdsAsTyped, readings } from '../names/readings.ts';
import { DIFFERENT, SPELLING } from '../names/steps.ts';
import { surnameKeys } from '../names/surname-keys.ts';
import type { MatchOutcome } from '../types.ts';
import { NO_HIT, outcomeAt, placeOf, rankPerson, rankSurname, readQuery } from './query.ts';

/** All the records that share one written surname, so that it is analysed and compared once. */
interface Household {
  surname: string;
  isSecondReading: boolean;
  positions: number[];
  people: Person[];
}

/** What a record has besides its surname. Records that agree in it share one. */
interface Person {
  forenames: string;
  marks: Marks;
  keys?: Forenames;
}

/** Finds records by strict matching. It knows each by its position. */
export class StrictIndex {
  readonly #knowledge: Knowledge;
  readonly #nameAt: (position: number) => Name;
  /** By first reading, and by second. */
  readonly #households = [new Map<string, Household>(), new Map<string, Household>()] as const;
  readonly #householdsByKey = new Map<string, Household[]>();
  readonly #people = new Map<string, Person>();

  constructor(knowledge: Knowledge, nameAt: (position: number) => Name) {
    this.#knowledge = knowledge;
    this.#nameAt = nameAt;
  }

  add(name: Name, position: number): void {
    readings(this.#knowledge, name).forEach(({ surname, forenames, marks }, reading) => {
      const { generation, sex, spouse } = marks;
      const identity = generation || sex ? `${forenames}\n${generation}\n${sex}\n${spouse}` : forenames;
      const person = kept(this.#people, identity, () => ({ forenames, marks }));
      const households = this.#households[reading > 0 ? 1 : 0];
      const household = households.get(surname);
      if (household) {
        household.positions.push(position);
        household.people.push(person);
      } else {
        households.set(
          surname,
          this.#file({ surname, isSecondReading: reading > 0, positions: [position], people: [person] }),
        );
      }
    });
  }

  #file(household: Household): Household {
    for (const key of new Set(storedKeys(this.#knowledge, surnameKeys(this.#knowledge, household.surname))))
      addTo(this.#householdsByKey, key, household);
    return household;
  }

  /** The positions of the hits, in a list for each place. */
  #collect(query: string): number[][] {
    const byPlace: number[][] = [];
    for (const sought of readQuery(this.#knowledge, query)) {
      const { forenames, marks } = sought;
      const asksAboutPerson = forenames.keys.length > 0 || marks.generation !== '' || marks.sex !== '';
      const households = new Set(
        soughtKeys(this.#knowledge, sought.surname).flatMap((key) => this.#householdsByKey.get(key) ?? []),
      );
      for (const { surname, isSecondReading, positions, people } of households) {
        const rank = rankSurname(
          this.#knowledge,
          sought,
          surnameKeys(this.#knowledge, surname),
          isSecondReading,
        );
        for (let index = 0; rank < DIFFERENT && index < positions.length; index++) {
          const position = positions[index] as number;
          let place = placeOf(rank, 0);
          if (asksAboutPerson) {
            const person = people[index] as Person;
            person.keys ??= toForenames(person.forenames);
            place = placeOf(rank, rankPerson(sought, person.keys, person.marks));
          }
          if (place >= NO_HIT) continue;
          if (place === 0 && !holdsAsTyped(this.#nameAt(position), query)) place = placeOf(SPELLING, 0);
          byPlace[place] ??= [];
          byPlace[place]?.push(position);
        }
      }
    }
    return byPlace;
  }

  /** Best first. A record that can be read in two ways may come twice. */
  *search(query: string): Generator<{ position: number; outcome: MatchOutcome }> {
    for (const [place, positions] of this.#collect(query).entries())
      for (const position of Int32Array.from(positions ?? []).sort())
        yield { position, outcome: outcomeAt(place) };
  }
}
