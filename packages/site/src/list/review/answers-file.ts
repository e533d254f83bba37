import { type ReviewPair, reviewTable } from '@litesets/lists';
import { NO_ADDITIONS, textFormat } from '@litesets/tables';

/** The file that the command writes with `--review`. It is made here, so that it need not wait behind a merge in the worker. */
export function answersFile(pairs: ReviewPair[]): Blob {
  const { layout, results } = reviewTable(pairs);
  const { head, line } = textFormat(layout, NO_ADDITIONS, { extension: '.csv' });
  return new Blob([head, ...results.map(line)], { type: 'text/csv' });
}
