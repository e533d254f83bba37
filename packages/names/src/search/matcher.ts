import type { FuzzyMatch } from '../types.ts';
import { Analyser } from './analyser.ts';
import type { AnalysedName, AnalysedReading, Given, Surname } from './analysis.ts';
import { type BlockingKeys, givenBlocks, surnameBlocks } from './blocking.ts';
import { compareForenames, compareSurnames, SURNAMES_DIFFER } from './compare.ts';
import { compareFuzzyGiven } from './fuzzy/given.ts';
import { compareFuzzySurnames } from './fuzzy/surnames.ts';
import { compareMarks } from './marks.ts';
import { BY_NICKNAME } from './reading-kinds.ts';
import { holdsAsTyped } from './readings.ts';
import {
  both,
  closer,
  DIFFERENT,
  LEAST_SCORE,
  outcomeOf,
  SAME,
  type Step,
  scoreOf,
  step,
  stronger,
} from './steps.ts';

/** A common surname meets many others. Its memory of them starts afresh at this size. */
const MOST_REMEMBERED = 4096;

const RETYPED = step(
  'spelling',
  0.99,
  'the names differ only in case, accents, punctuation, order or titles',
);
const TOO_WEAK = 'together these steps are too weak';

function remember<Part extends { steps: Map<Part, Step> | undefined }>(a: Part, b: Part, found: Step): Step {
  if (!a.steps || a.steps.size >= MOST_REMEMBERED) a.steps = new Map();
  a.steps.set(b, found);
  return found;
}

const isWholeName = ({ kind, given }: AnalysedReading): boolean => kind.via === SAME && !given.isEmpty;

/** Whether two readings may be held against each other. */
function arePaired(a: AnalysedReading, b: AnalysedReading): boolean {
  if (a.kind.isLoose && b.kind.isLoose) return a.kind !== BY_NICKNAME || b.kind !== BY_NICKNAME;
  if ((a.kind.isRearranged && !isWholeName(b)) || (b.kind.isRearranged && !isWholeName(a))) return false;
  return a.surname === b.surname || a.surname.keys.whole === b.surname.keys.whole;
}

/**
 * Compares analysed names. A surname or given name remembers the comparisons in which it came first, so in a
 * loop pass first the one that stays.
 */
export class Matcher extends Analyser {
  /** Its weight is 0 where they differ. */
  compareSurnames(a: Surname, b: Surname): Step {
    const known = a.steps?.get(b);
    if (known) return known;
    const strict = compareSurnames(this.knowledge, a.keys, b.keys);
    const isSettled = strict.rank < DIFFERENT || !this.isFuzzy;
    return remember(a, b, isSettled ? strict : compareFuzzySurnames(this.knowledge, a, b));
  }

  compareGiven(a: Given, b: Given): Step {
    if (a === b) return SAME;
    const known = a.steps?.get(b);
    if (known) return known;
    const strict = compareForenames(a.forenames, b.forenames);
    const isSettled = strict.rank < DIFFERENT || !this.isFuzzy;
    return remember(a, b, isSettled ? strict : compareFuzzyGiven(a, b));
  }

  /** The best that any two readings give, however weak. A query without given names does not ask about them. */
  #bestOf(a: AnalysedName, b: AnalysedName, isQuery: boolean): Step {
    let best = SURNAMES_DIFFER;
    if (compareMarks(a, b) !== SAME) return best;
    for (const one of a.readings)
      for (const other of b.readings) {
        if (!arePaired(one, other)) continue;
        const surnames = this.compareSurnames(one.surname, other.surname);
        if (surnames.rank === DIFFERENT) continue;
        const given = isQuery && one.given.isEmpty ? SAME : this.compareGiven(one.given, other.given);
        if (given.rank === DIFFERENT) continue;
        const all = both(both(surnames, given), both(one.kind.via, other.kind.via));
        best = this.isFuzzy ? stronger(best, all) : closer(best, all);
      }
    return best;
  }

  /** The steps that make two names agree, or undefined where they differ. */
  compare(a: AnalysedName, b: AnalysedName): Step | undefined {
    const best = this.#bestOf(a, b, false);
    if (best.weight < LEAST_SCORE) return undefined;
    if (a.name === b.name) return SAME;
    return best === SAME ? RETYPED : best;
  }

  /** As `compare`, for a search: a record is exact if it holds the query as that was typed. */
  find(query: AnalysedName, record: AnalysedName): Step | undefined {
    const best = this.#bestOf(query, record, true);
    if (best.weight < LEAST_SCORE) return undefined;
    return best === SAME && !holdsAsTyped(record.name, query.name) ? RETYPED : best;
  }

  /** The answer of `matchNames`, with the reasons also where the names differ. */
  explain(a: AnalysedName, b: AnalysedName): FuzzyMatch {
    const found = this.compare(a, b) ?? this.#whyNot(a, b);
    return { outcome: outcomeOf(found.rank), reasons: [...found.reasons], score: scoreOf(found) };
  }

  #whyNot(a: AnalysedName, b: AnalysedName): Step {
    const { weight, reasons } = this.#bestOf(a, b, false);
    if (weight > 0) return { rank: DIFFERENT, weight, reasons: [...reasons, TOO_WEAK] };
    const [[one], [other]] = [a.readings, b.readings];
    return [
      this.compareSurnames(one.surname, other.surname),
      this.compareGiven(one.given, other.given),
      compareMarks(a, b),
    ].reduce(both);
  }

  /** Surnames that agree share a key, stored by one and sought by the other. Pass `reading.kind.isLoose`. */
  surnameBlocks(surname: Surname, isLoose: boolean): BlockingKeys {
    return surnameBlocks(this.knowledge, surname, isLoose, this.isFuzzy);
  }

  /** The same for given names. These keys depend on the dataset, and are not for storing. */
  givenBlocks(given: Given): BlockingKeys {
    return givenBlocks(given, this.isFuzzy);
  }
}
