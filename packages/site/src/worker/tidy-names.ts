import { type NameChange, runJob, tidy } from '@litesets/lists';
import type { Names } from '@litesets/match';
import { createHost, openChosen } from './host.ts';
import { type Paged, toPages } from './pages.ts';
import type { ChosenList } from './protocol.ts';

const CHANGES_ON_A_PAGE = 10;

/** A row whose name was changed. */
export interface TidiedRow {
  line: number;
  before: string[];
  after: string[];
}

export interface Tidied {
  changes: Paged<TidiedRow>;
  rowCount: number;
  /** The line of each row that something is wrong with, and what that is. */
  badRows: Paged<[number, string]>;
}

export async function tidyNames(names: Names, list: ChosenList): Promise<Tidied> {
  const host = createHost(names);
  const pending = new Map<number, NameChange[]>();
  const job = tidy(names, {
    onChange: (change) => pending.set(change.line, [...(pending.get(change.line) ?? []), change]),
  });
  const changes: TidiedRow[] = [];
  for await (const results of runJob(await openChosen(list, host), job, host)) {
    for (const { row } of results) {
      const before = pending
        .get(row.line)
        ?.reduce((cells, one) => cells.with(one.column, one.before), row.cells);
      if (before) changes.push({ line: row.line, before, after: row.cells });
    }
    pending.clear();
  }
  const { rowsRead, badRows } = host.reporter;
  return { changes: toPages(changes, CHANGES_ON_A_PAGE), rowCount: rowsRead, badRows: toPages([...badRows]) };
}
