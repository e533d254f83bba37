import {
  type Given,
  type Matcher,
  OUTCOMES,
  type PartComparer,
  SAME,
  type Step,
  type Surname,
} from '@litesets/match';
import { memoised } from './grid.ts';
import { PairMemo } from './pair-memo.ts';
import { Texts } from './texts.ts';

const MOST_REMEMBERED = 2 ** 19;

/** Texts by number, each analysed when it is first asked for. */
export class Analysed<Part> extends Texts {
  readonly #parts: (Part | undefined)[] = [];
  readonly #analyse: (text: string) => Part;

  constructor(analyse: (text: string) => Part) {
    super();
    this.#analyse = analyse;
  }

  get(number: number): Part {
    // Filled in order, because an array with gaps becomes a slow dictionary.
    while (this.#parts.length <= number) this.#parts.push(undefined);
    this.#parts[number] ??= this.#analyse(this.values[number] as string);
    return this.#parts[number];
  }
}

/** The matcher's comparisons, for the numbers of surnames and given names. Make it once all of them are added. */
export function partsByNumber(
  matcher: Matcher,
  surnames: Analysed<Surname>,
  givens: Analysed<Given>,
): PartComparer<number, number> {
  const spellings = new Texts();
  const spellingOf = memoised(surnames.values.length, (surname) =>
    spellings.add(surnames.get(surname).keys.whole),
  );
  const wordCount = memoised(givens.values.length, (given) => givens.get(given).forenames.keys.length);
  return {
    isFuzzy: matcher.isFuzzy,
    compareSurnames: (a, b) => matcher.compareSurnamesAfresh(surnames.get(a), surnames.get(b)),
    compareGiven: (a, b) => (a === b ? SAME : matcher.compareGivenAfresh(givens.get(a), givens.get(b))),
    areSpeltAlike: (a, b) => spellingOf(a) === spellingOf(b),
    isEmpty: (given) => wordCount(given) === 0,
  };
}

type Comparison = (a: number, b: number) => Step;

/** Without their reasons there are few distinct steps, so a pair needs only the number of its own. */
function remembering(compare: Comparison, room: number): Comparison {
  const memo = new PairMemo(Math.min(room, MOST_REMEMBERED));
  const steps = [SAME];
  const numbers = OUTCOMES.map(() => new Map<number, number>());
  function numberOf(step: Step): number {
    if (step === SAME) return 1;
    const { rank, weight } = step;
    const byWeight = numbers[rank] as Map<number, number>;
    if (!byWeight.has(weight)) byWeight.set(weight, steps.push({ rank, weight, reasons: [] }));
    return byWeight.get(weight) as number;
  }
  return (a, b) => {
    let number = memo.get(a, b);
    if (number === 0) {
      number = numberOf(compare(a, b));
      memo.set(a, b, number);
    }
    return steps[number - 1] as Step;
  };
}

/** The same comparisons, remembered for about `room` pairs of each kind, and without reasons. */
export const weighing = (
  parts: PartComparer<number, number>,
  room: number,
): PartComparer<number, number> => ({
  ...parts,
  compareSurnames: remembering(parts.compareSurnames, room),
  compareGiven: remembering(parts.compareGiven, room),
});
