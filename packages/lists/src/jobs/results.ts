import type { Result } from '@litesets/tables';
import type { Reporter } from '../job.ts';

const BATCH_ROWS = 250;

export const scoreAsJson = (score: string | undefined): number | null => (score ? Number(score) : null);

/** The results as a job yields them. `total` is how many there will be. */
export function* inBatches(
  results: Iterable<Result>,
  total: number,
  reporter: Reporter,
): Generator<Result[]> {
  let batch: Result[] = [];
  let done = 0;
  for (const result of results) {
    if (batch.push(result) < BATCH_ROWS) continue;
    done += batch.length;
    reporter.progress('writing', done, total);
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
