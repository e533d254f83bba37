import { assertCorrection, type Correction, corrector, describeTarget } from './corrections.ts';

export type { Correction };

/** What became of an input row: kept, not what the source is consulted for, or dropped by a rule. */
export type Verdict = 'keep' | 'skip' | { rule: string };

/** The verdict for a row that is left out. The build lists the row in rejects.csv, with this rule. */
export const reject = (rule: string): Verdict => ({ rule });

export type Rejected = { row: string; source: string; rule: string };

export interface RowCounts {
  read: number;
  kept: number;
  rejected: number;
  skipped: number;
}

/** Accounts for every input row, and for every correction. */
export class Ledger {
  readonly rejects: Rejected[] = [];
  readonly counts: Record<string, RowCounts> = {};
  /** How many cells each correction has changed, or rows it has dropped. */
  readonly #uses: Map<Correction, number>;

  constructor(corrections: readonly Correction[] = []) {
    corrections.forEach(assertCorrection);
    this.#uses = new Map(corrections.map((correction) => [correction, 0]));
  }

  #countsOf(source: string): RowCounts {
    this.counts[source] ??= { read: 0, kept: 0, rejected: 0, skipped: 0 };
    return this.counts[source];
  }

  /** Records a line that an extractor took for no row of data, such as a title or a total. */
  leaveOut(source: string, text: string, rule: string): void {
    const counts = this.#countsOf(source);
    counts.read++;
    counts.rejected++;
    this.rejects.push({ row: text, source, rule });
  }

  /** Corrects each row, asks `judge` about it and records the answer. */
  sift<Row>(source: string, rows: readonly Row[], judge: (row: Row, position: number) => Verdict): void {
    const correct = corrector([...this.#uses.keys()].filter((correction) => correction.source === source));
    const counts = this.#countsOf(source);
    rows.forEach((row, position) => {
      const { corrected, applied } = correct(row);
      for (const correction of applied.filter(
        (one, index) => one.to !== undefined || applied.indexOf(one) === index,
      ))
        this.#uses.set(correction, (this.#uses.get(correction) ?? 0) + 1);
      const drop = applied.find(({ to }) => to === undefined);
      const verdict = drop ? reject(`correction: ${drop.reason}`) : judge(corrected, position);
      const written = (): string => (typeof row === 'string' ? row : JSON.stringify(row));
      counts.read++;
      if (verdict === 'keep') counts.kept++;
      else if (verdict === 'skip') counts.skipped++;
      else if (verdict?.rule) {
        counts.rejected++;
        this.rejects.push({ row: written(), source, rule: verdict.rule });
      } else
        throw new Error(`No verdict on ${written()} of ${source}. Return 'keep', 'skip' or reject(rule).`);
    });
  }

  /** Fails on a correction that matched nothing, unless its source has no snapshot yet. */
  assertCorrectionsMatched(awaiting: readonly string[] = []): void {
    const stale = [...this.#uses].filter(([{ source }, uses]) => uses === 0 && !awaiting.includes(source));
    if (stale.length === 0) return;
    const lines = stale.map(([one]) => `  ${one.source}: ${describeTarget(one)} (${one.reason})`);
    throw new Error(`These corrections no longer match a row. Remove or update them:\n${lines.join('\n')}`);
  }

  /** A line for each correction that did something. */
  describeCorrections(): string[] {
    return [...this.#uses]
      .filter(([, uses]) => uses > 0)
      .map(([one, uses]) => {
        const plural = uses === 1 ? '' : 's';
        const effect =
          one.to === undefined
            ? `dropped ${uses} row${plural}`
            : `to ${JSON.stringify(one.to)} changed ${uses} cell${plural}`;
        return `${one.source}: the correction of ${describeTarget(one)} ${effect}`;
      });
  }
}
