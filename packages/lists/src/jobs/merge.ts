import type { Names } from '@litesets/match';
import type { Result } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { checkColumns } from './check-columns.ts';
import { findMergedRows, type MergedRow, type MergeOptions } from './merged-rows.ts';
import { inBatches } from './results.ts';
import { storeList } from './stored-list.ts';

/** With a comma alone, a spreadsheet could take the lines 2 and 400 for one number. */
const LINE_SEPARATOR = '; ';

const linesIn = (text: string | undefined): number[] => (text ? text.split(LINE_SEPARATOR).map(Number) : []);

function* resultsOf(merged: Iterable<MergedRow>): Generator<Result> {
  for (const { row, lines, otherValues, reviewLines } of merged) {
    const others = otherValues.map(({ heading, value, line }) => `${heading}: ${value} (line ${line})`);
    yield { row, added: [lines.join(LINE_SEPARATOR), others.join('; '), reviewLines.join(LINE_SEPARATOR)] };
  }
}

/** Every person once, in the list's own columns. It always weighs the evidence. */
export function merge(names: Names, options: MergeOptions = {}): ListJob {
  return {
    additions: {
      columns: ['source_lines', 'other_values', 'review_lines'],
      toJson: ([lines, otherValues, reviewLines]) => ({
        sourceLines: linesIn(lines),
        otherValues,
        reviewLines: linesIn(reviewLines),
      }),
    },
    async *run(list, host) {
      const { reporter } = host;
      checkColumns([list], options);
      const stored = await storeList(list, host);
      try {
        const { merged, count, review } = findMergedRows(stored, options, { names, reporter });
        await options.keepForReview?.(review);
        yield* inBatches(resultsOf(merged), count, reporter);
      } finally {
        stored.rows.close();
      }
    },
  };
}
