import { MAX_NAME_LENGTH, type Name, type Names, type SortOptions } from '@litesets/names';
import type { Row } from '@litesets/tables';
import type { NameColumns } from './columns/columns.ts';
import type { Host } from './job.ts';
import type { List } from './list.ts';

export interface Person {
  row: Row;
  /** A row with no usable name counts as a placeholder. */
  kind: 'person' | 'people' | 'organisation' | 'placeholder';
  /** What the row is filed under: its first person, or an organisation's whole name as a surname. */
  name: Name | undefined;
  /** Everyone whom the row is found by. */
  names: Name[];
  /** The name as it was written. */
  text: string;
  /** What makes the row a bad one. */
  problem: string | undefined;
}

export const nameText = (name: Name): string =>
  typeof name === 'string' ? name : `${name.given ?? ''} ${name.surname}`.trim();

function nameOf({ cells }: Row, columns: NameColumns): Name {
  if ('name' in columns) return cells[columns.name] ?? '';
  const cell = (position: number | undefined): string =>
    position === undefined ? '' : (cells[position] ?? '');
  return { given: `${cell(columns.given)} ${cell(columns.middle)}`.trim(), surname: cell(columns.surname) };
}

export function personReader({ columns }: { columns: NameColumns }, _names: Names): (row: Row) => Person {
  return (row) => {
    const name = nameOf(row, columns);
    const text = nameText(name);
    const unusable =
      text.trim() === ''
        ? 'it has no name'
        : text.length > MAX_NAME_LENGTH && `its name is longer than ${MAX_NAME_LENGTH} characters`;
    return unusable
      ? { row, kind: 'placeholder', name: undefined, names: [], text, problem: row.problem ?? unusable }
      : { row, kind: 'person', name, names: [name], text, problem: row.problem };
  };
}

/** Empty for a row with no name. An organisation files under its first word. */
export function sortKeyOf(names: Names, { kind, name }: Person, options: SortOptions): string {
  if (!name) return '';
  return names.sortKey(name, kind === 'organisation' ? { convention: 'as-written' } : options);
}

/** Every row, bad ones too, after those are reported. */
export async function* readPeople(list: List, { names, reporter }: Host): AsyncGenerator<Person[]> {
  const read = personReader(list, names);
  let isEmpty = true;
  for await (const rows of list.batches) {
    isEmpty &&= rows.length === 0;
    const people = rows.map(read);
    for (const { row, problem } of people) if (problem) reporter.badRow(row.line, problem);
    yield people;
    reporter.advance(rows.length);
  }
  if (isEmpty) reporter.note('The input has no rows.');
}
