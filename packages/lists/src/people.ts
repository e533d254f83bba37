import { MAX_NAME_LENGTH, type Name } from '@litesets/names';
import type { Row } from '@litesets/tables';
import type { NameColumns } from './columns/columns.ts';
import type { Host } from './job.ts';
import type { List } from './list.ts';

/** A row and its name, which is undefined when it has no usable one. */
export interface Person {
  row: Row;
  name: Name | undefined;
}

export const nameText = (name: Name): string =>
  typeof name === 'string' ? name : `${name.given ?? ''} ${name.surname}`.trim();

function nameOf({ cells }: Row, columns: NameColumns): Name {
  if ('name' in columns) return cells[columns.name] ?? '';
  const cell = (position: number | undefined): string =>
    position === undefined ? '' : (cells[position] ?? '');
  return { given: `${cell(columns.given)} ${cell(columns.middle)}`.trim(), surname: cell(columns.surname) };
}

/** Every row, bad ones too, after those are reported. */
export async function* readPeople(list: List, { reporter }: Host): AsyncGenerator<Person[]> {
  let isEmpty = true;
  for await (const rows of list.batches) {
    isEmpty &&= rows.length === 0;
    yield rows.map((row) => {
      const name = nameOf(row, list.columns);
      const text = nameText(name);
      const unusable =
        text.trim() === ''
          ? 'it has no name'
          : text.length > MAX_NAME_LENGTH && `its name is longer than ${MAX_NAME_LENGTH} characters`;
      const problem = row.problem ?? unusable;
      if (problem) reporter.badRow(row.line, problem);
      return { row, name: unusable ? undefined : name };
    });
    reporter.advance(rows.length);
  }
  if (isEmpty) reporter.note('The input has no rows.');
}
