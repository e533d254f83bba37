import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name } from '@litesets/names/types';
import { addTo } from '../grouping.ts';
import { type AnalysedName, type Given, kept, type Surname } from '../names/analysis.ts';
import { Matcher } from '../names/matcher.ts';
import { DIFFERENT, outcomeOf, type Step, scoreOf } from '../names/steps.ts';
import type { FuzzyOutcome } from '../types.ts';

/** The records that can be read with one written surname, and their given names in that reading. */
interface Household {
  surname: Surname;
  positions: number[];
  givens: Given[];
}

/** Finds records by fuzzy matching. It knows each by its position. */
export class FuzzyIndex {
  readonly #knowledge: Knowledge;
  readonly #matcher: Matcher;
  readonly #names: AnalysedName[] = [];
  readonly #loose = new Map<Surname, Household>();
  readonly #tight = new Map<Surname, Household>();
  readonly #householdsByKey = new Map<string, Household[]>();

  constructor(knowledge: Knowledge) {
    this.#knowledge = knowledge;
    this.#matcher = new Matcher(knowledge, true);
  }

  add(name: Name, position: number): void {
    const analysed = this.#matcher.analyseRecord(name);
    this.#names[position] = analysed;
    for (const { kind, surname, given } of analysed.readings) {
      const household = kept(kind.isLoose ? this.#loose : this.#tight, surname, () =>
        this.#file(surname, kind.isLoose),
      );
      household.positions.push(position);
      household.givens.push(given);
    }
  }

  #file(surname: Surname, isLoose: boolean): Household {
    const household = { surname, positions: [], givens: [] };
    for (const key of new Set(this.#matcher.surnameBlocks(surname, isLoose).stored))
      addTo(this.#householdsByKey, key, household);
    return household;
  }

  /** The highest score first. */
  search(text: string): { position: number; outcome: FuzzyOutcome; score: number }[] {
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
      .map(([position, step]) => ({
        position,
        outcome: outcomeOf(step.rank),
        score: scoreOf(step),
      }));
  }
}
