import { assertKnownKeys } from '@litesets/clean/keys';
import type { Details, Extractor } from '../source.ts';

/** Follows a link from each row of `list`. The row gains `details`: the rows of its own page, or none without a link. */
export function withDetails<Row extends object, Detail>(
  list: Extractor<Row>,
  details: Details<Row, Detail>,
): Extractor<Row & { details: Detail[] }> {
  assertKnownKeys(details, ['link', 'rows', 'keep'], 'The options of withDetails');
  if (typeof details.link !== 'function' || typeof details.rows?.read !== 'function')
    throw new Error('withDetails needs `link`, such as (row) => row.url, and an extractor as `rows`.');
  if (list.details || details.rows.details)
    throw new Error('withDetails follows one link from a row, and no further.');
  return {
    extension: list.extension,
    details,
    read: (text, page) =>
      list.read(text, page).map((row) => {
        if (typeof row !== 'object' || row === null || 'details' in row)
          throw new Error(
            'withDetails needs rows that are records, with no key of their own named "details".',
          );
        return { ...row, details: [] };
      }),
  };
}
