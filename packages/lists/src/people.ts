import { repairText } from '@litesets/clean';
import type { Names } from '@litesets/match';
import {
  MAX_NAME_LENGTH,
  type Name,
  type ParsedName,
  type ParseOptions,
  type SortOptions,
} from '@litesets/names';
import type { Row } from '@litesets/tables';
import type { NameColumns } from './columns/parts.ts';
import { nameReader, type WrittenName } from './written-name.ts';

export interface Person {
  row: Row;
  /** A row with no usable name counts as a placeholder. */
  kind: 'person' | 'people' | 'organisation' | 'placeholder';
  /** What the row is filed under: its first person, or an organisation's whole name as a surname. */
  name: ParsedName | undefined;
  /** Everyone whom the row is found by. */
  names: ParsedName[];
  /** The name as it was written, without what the title and suffix columns add. */
  text: string;
  /** What `name` was parsed from, if parsing that alone gives it again. Matching can find more readings in it. */
  written?: Name;
  /** What makes the row a bad one. */
  problem: string | undefined;
}

export const NO_NAME: ParsedName = {
  title: '',
  given: '',
  middle: '',
  patronym: '',
  surname: '',
  particle: '',
  core: '',
  suffix: '',
  nickname: '',
};

const nameless = (row: Row, text: string, problem: string): Person => ({
  row,
  kind: 'placeholder',
  name: undefined,
  names: [],
  text,
  problem: row.problem ?? problem,
});

/** A whole name takes the title and suffix columns where it has none of its own. */
const withAffixes = (parsed: ParsedName, { title, suffix }: WrittenName): ParsedName =>
  (title && !parsed.title) || (suffix && !parsed.suffix)
    ? { ...parsed, title: parsed.title || title, suffix: parsed.suffix || suffix }
    : parsed;

export function personReader(
  { columns, order }: { columns: NameColumns } & ParseOptions,
  names: Names,
): (row: Row) => Person {
  const options = { order };
  const readName = nameReader(names, columns);
  return (row) => {
    const written = readName(row.cells);
    const { text } = written;
    if (text === '') return nameless(row, text, 'it has no name');
    if (text.length + written.title.length + written.suffix.length > MAX_NAME_LENGTH)
      return nameless(row, text, `its name is longer than ${MAX_NAME_LENGTH} characters`);
    const surname = columns.surname === undefined ? '' : (row.cells[columns.surname]?.trim() ?? '');
    if (names.dittoKind(surname) === 'ditto')
      return nameless(
        row,
        text,
        `its surname is ${surname}, which stands for the one above; write that surname out`,
      );
    const { kind, people } = names.parsePeople(written.name, options);
    if (kind === 'placeholder') return nameless(row, text, `it has no name, only "${text.slice(0, 40)}"`);
    const [parsed] = people;
    if (kind === 'organisation')
      people.push({ ...NO_NAME, surname: repairText(text), core: repairText(text) });
    else if (kind === 'person') people[0] = withAffixes(people[0] as ParsedName, written);
    const isAsWritten = kind === 'person' && !order && people[0] === parsed;
    return {
      row,
      kind,
      name: people[0],
      names: people,
      text,
      written: isAsWritten ? written.name : undefined,
      problem: row.problem,
    };
  };
}

/** Empty for a row with no name. An organisation files under its first word. */
export function sortKeyOf(names: Names, { kind, name, text }: Person, options: SortOptions): string {
  if (!name) return '';
  return kind === 'organisation' ? names.organisationKey(text) : names.sortKey(name, options);
}
