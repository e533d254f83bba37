import { OUTCOMES, type Step, scoreOf } from '@litesets/match';
import type { Roster } from './matching/roster.ts';
import { Texts } from './matching/texts.ts';

/** What a command says of a row. The score is empty where there is no match. */
export type Verdict = readonly [outcome: string, reason: string, score: string];

/** For two entries that match. */
export function verdictOn(roster: Roster, one: number, other: number): Verdict {
  const step = roster.explain(one, other) as Step;
  const reason = step.reasons.join('; ') || 'the names are the same';
  const isShared = roster.isShared(one) !== roster.isShared(other);
  return [
    OUTCOMES[step.rank] as string,
    isShared ? `a row names several people; for one of them, ${reason}` : reason,
    String(scoreOf(step)),
  ];
}

/** A long list has few distinct verdicts, so a row keeps just the number of its own. */
export class Verdicts {
  readonly #texts = new Texts();
  readonly #verdicts: Verdict[] = [];

  add(verdict: Verdict): number {
    const number = this.#texts.add(verdict.join('\n'));
    this.#verdicts[number] ??= verdict;
    return number;
  }

  get(number: number): Verdict {
    return this.#verdicts[number] as Verdict;
  }
}

export const scoreAsJson = (score: string | undefined): number | null => (score ? Number(score) : null);
