import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name } from '@litesets/names/types';
import type { AnalysedName, Given, Surname } from '../names/analysis.ts';
import { Matcher } from '../names/matcher.ts';
import { DIFFERENT, outcomeOf, type Step, scoreOf } from '../names/steps.ts';
import type { FuzzyHit } from '../types.ts';

/** The records that can be read with one written surname, and their given names in that reading. */
interface Household {
  surname: Surname;
  positions: number[];
  givens: Given[];
}

/** The fuzzy side of an index. It is built by the first fuzzy search, so that other users do not pay for it. */
export class FuzzyIndex<Item> {
  readonly #knowledge: Knowledge;
  readonly #items: Item[];
  readonly #names: AnalysedName[];
  readonly #householdsByKey = new Map<string, Household[]>();

  constructor(knowledge: Knowledge, items: Item[], nameOf: (item: Item) => Name) {
    const matcher = new Matcher(knowledge, true);
    this.#knowledge = knowledge;
    this.#items = items;
    this.#names = items.map((item) => matcher.analyseRecord(nameOf(item)));
    const [loose, tight] = [new Map<Surname, Household>(), new Map<Surname, Household>()];
    this.#names.forEach(({ readings }, position) => {
      for (const { kind, surname, given } of readings) {
        const households = kind.isLoose ? loose : tight;
        let household = households.get(surname);
        if (!household) {
          household = { surname, positions: [], givens: [] };
          households.set(surname, household);
          for (const key of new Set(matcher.surnameBlocks(surname, kind.isLoose).stored))
            this.#file(key, household);
        }
        household.positions.push(position);
        household.givens.push(given);
      }
    });
  }

  #file(key: string, household: Household): void {
    const filed = this.#householdsByKey.get(key);
    if (filed) filed.push(household);
    else this.#householdsByKey.set(key, [household]);
  }

  search(text: string, limit: number): FuzzyHit<Item>[] {
    // A matcher of its own, so that the index does not grow with its queries.
    const matcher = new Matcher(this.#knowledge, true);
    const query = matcher.analyse(text);
    const found = new Map<number, Step>();
    for (const { kind, surname, given } of query.readings) {
      const { sought } = matcher.surnameBlocks(surname, kind.isLoose);
      for (const household of new Set(sought.flatMap((key) => this.#householdsByKey.get(key) ?? []))) {
        if (matcher.compareSurnames(surname, household.surname).rank === DIFFERENT) continue;
        for (const [at, position] of household.positions.entries()) {
          if (!given.isEmpty && matcher.compareGiven(given, household.givens[at] as Given).rank === DIFFERENT)
            continue;
          const step = matcher.find(query, this.#names[position] as AnalysedName);
          if (step) found.set(position, step);
        }
      }
    }
    return [...found]
      .sort(([atA, a], [atB, b]) => b.weight - a.weight || a.rank - b.rank || atA - atB)
      .slice(0, limit)
      .map(([position, step]) => ({
        item: this.#items[position] as Item,
        outcome: outcomeOf(step.rank),
        score: scoreOf(step),
      }));
  }
}
