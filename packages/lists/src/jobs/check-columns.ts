import type { Layout } from '@litesets/tables';
import { findColumn } from '../columns/flags.ts';
import { ignoredIn } from './evidence/fields.ts';
import type { MatchOptions } from './match-options.ts';

/** Throws if an option names a column that is not there. It runs before a list is read, so that a refusal costs nothing. */
export function checkColumns(
  lists: Pick<Layout, 'header'>[],
  { within = [], rightWithin = within, ignore = [] }: MatchOptions & { rightWithin?: readonly string[] },
): void {
  for (const wanted of ignore)
    if (lists.every((list) => ignoredIn(list, [wanted]).length === 0))
      findColumn(lists[0]?.header ?? [], wanted);
  for (const [side, { header }] of lists.entries())
    try {
      for (const wanted of side === 0 ? within : rightWithin) findColumn(header, wanted);
    } catch (cause) {
      if (lists.length === 1) throw cause;
      throw new Error(
        `In the ${side === 0 ? 'left' : 'right'} list: ${(cause as Error).message} Where the headings differ, --within gives the left one and --right-within the right.`,
        { cause },
      );
    }
}
