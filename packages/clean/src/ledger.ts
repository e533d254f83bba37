/** What became of an input row: kept, not what the source is consulted for, or dropped by a rule. */
export type Verdict = 'keep' | 'skip' | { rule: string };

export const reject = (rule: string): Verdict => ({ rule });

export interface Correction {
  source: string;
  /** A whole row, or a whole cell, exactly as the source has it. */
  from: string;
  /** Without it, the row is dropped. */
  to?: string;
  reason: string;
}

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
  readonly #corrections: readonly Correction[];
  readonly #used = new Set<Correction>();

  constructor(corrections: readonly Correction[] = []) {
    const unexplained = corrections.find(({ reason }) => !reason?.trim());
    if (unexplained) throw new Error(`The correction of "${unexplained.from}" has no reason. Add one.`);
    this.#corrections = corrections;
  }

  /** Corrects each row, asks `judge` about it and records the answer. */
  sift<Row>(source: string, rows: readonly Row[], judge: (row: Row, position: number) => Verdict): void {
    const corrections = new Map(this.#corrections.filter((c) => c.source === source).map((c) => [c.from, c]));
    const counts = this.counts[source] ?? { read: 0, kept: 0, rejected: 0, skipped: 0 };
    this.counts[source] = counts;
    rows.forEach((row, position) => {
      const applied: Correction[] = [];
      const corrected = corrections.size > 0 ? (correct(row, corrections, applied) as Row) : row;
      for (const correction of applied) this.#used.add(correction);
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
    const stale = this.#corrections.filter((c) => !this.#used.has(c) && !awaiting.includes(c.source));
    if (stale.length === 0) return;
    const lines = stale.map(({ source, from, reason }) => `  ${source}: "${from}" (${reason})`);
    throw new Error(`These corrections no longer match a row. Remove or update them:\n${lines.join('\n')}`);
  }
}

function correct(value: unknown, corrections: Map<string, Correction>, applied: Correction[]): unknown {
  if (typeof value === 'string') {
    const correction = corrections.get(value);
    if (correction) applied.push(correction);
    return correction?.to ?? value;
  }
  if (Array.isArray(value)) return value.map((item) => correct(item, corrections, applied));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, cell]) => [key, correct(cell, corrections, applied)]),
  );
}
