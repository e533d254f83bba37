import { type BlockingKeys, givenBlocks, surnameBlocks } from '../blocking.ts';
import type { FuzzyMatch } from '../types.ts';
import { Analyser } from './analyser.ts';
import type { AnalysedName, Given, Surname } from './analysis.ts';
import { compareForenames, compareSurnames } from './compare.ts';
import { compareFuzzyGiven } from './fuzzy/given.ts';
import { compareFuzzySurnames } from './fuzzy/surnames.ts';
import { compareMarks, loneGeneration } from './marks.ts';
import { holdsAsTyped } from './readings.ts';
import { both, DIFFERENT, outcomeOf, SAME, type Step, scoreOf } from './steps.ts';
import { asMatch, bestOfReadings, RETYPED } from './whole-names.ts';

/** A common surname meets many others. Its memory of them starts afresh at this size. */
const MOST_REMEMBERED = 4096;

const TOO_WEAK = 'together these steps are too weak';

function remember<Part extends { steps: Map<Part, Step> | undefined }>(a: Part, b: Part, found: Step): Step {
  if (!a.steps || a.steps.size >= MOST_REMEMBERED) a.steps = new Map();
  a.steps.set(b, found);
  return found;
}

/**
 * Compares analysed names. A surname or given name remembers the comparisons in which it came first, so in a
 * loop pass first the one that stays.
 */
export class Matcher extends Analyser {
  compareSurnames(a: Surname, b: Surname): Step {
    return a.steps?.get(b) ?? remember(a, b, this.#compareSurnamesAfresh(a, b));
  }

  compareGiven(a: Given, b: Given): Step {
    return a === b ? SAME : (a.steps?.get(b) ?? remember(a, b, this.#compareGivenAfresh(a, b)));
  }

  #compareSurnamesAfresh(a: Surname, b: Surname): Step {
    const strict = compareSurnames(this.knowledge, a.keys, b.keys);
    return strict.rank < DIFFERENT || !this.isFuzzy ? strict : compareFuzzySurnames(this.knowledge, a, b);
  }

  #compareGivenAfresh(a: Given, b: Given): Step {
    const strict = compareForenames(a.forenames, b.forenames);
    return strict.rank < DIFFERENT || !this.isFuzzy ? strict : compareFuzzyGiven(a, b);
  }

  /** The steps that make two names agree, or undefined where they differ. */
  compare(a: AnalysedName, b: AnalysedName): Step | undefined {
    const found = asMatch(bestOfReadings(this, a, b), a.name === b.name);
    const warning = found && found !== SAME && loneGeneration(a, b);
    return warning
      ? { ...found, reasons: found === RETYPED ? [warning] : [...found.reasons, warning] }
      : found;
  }

  /** As `compare`, for a search: a record is exact if it holds the query as that was typed. */
  find(query: AnalysedName, record: AnalysedName): Step | undefined {
    const best = bestOfReadings(this, query, record, true);
    return asMatch(best, best === SAME && holdsAsTyped(record.name, query.name));
  }

  /** The answer of `matchNames`, with the reasons also where the names differ. */
  explain(a: AnalysedName, b: AnalysedName): FuzzyMatch {
    const found = this.compare(a, b) ?? this.#whyNot(a, b);
    return { outcome: outcomeOf(found.rank), reasons: [...found.reasons], score: scoreOf(found) };
  }

  #whyNot(a: AnalysedName, b: AnalysedName): Step {
    const { weight, reasons } = bestOfReadings(this, a, b);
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
