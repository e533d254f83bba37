import { foldKey } from '@litesets/clean';
import {
  type ColumnKind,
  type EvidenceField,
  FIELD_KINDS,
  groupBy,
  listed,
  type Names,
} from '@litesets/match';
import { columnKeys, type DateOrder, type Row } from '@litesets/tables';
import { positionsOf } from '../../columns/flags.ts';
import type { Reporter } from '../../job.ts';
import { settleDateOrders, surveyDates } from '../date-order.ts';
import { distinctCells, type StoredList } from '../stored-list.ts';
import { birthDateIn } from './birth-dates.ts';
import { type FoundKind, kindOfColumn, saysNothing, sexIn } from './column-kinds.ts';

/** What a message calls each kind. */
const KIND_LABELS: Record<ColumnKind, string> = {
  'birth-date': 'date of birth',
  age: 'age',
  sex: 'sex',
  email: 'e-mail',
  phone: 'phone',
  postcode: 'postcode',
  address: 'address',
  place: 'place',
  identifier: 'identifier',
  'personal-number': 'personal number',
  other: 'other',
};

/** All columns of one of these kinds are one field: a number may be under Home in one row, and under Mobile in the next. */
const POOLED: readonly ColumnKind[] = ['email', 'phone', 'address'];
/** Two lists may use any headings for these. Other columns are held against each other only under the same heading. */
const UNMISTAKABLE: readonly ColumnKind[] = [
  ...POOLED,
  'birth-date',
  'age',
  'sex',
  'postcode',
  'personal-number',
  'place',
];
const MOST_KEYS_REMEMBERED = 100_000;

export interface Column {
  position: number;
  heading: string;
  kind: FoundKind;
}

/** A field, and its columns in each list. */
export interface ListField extends EvidenceField {
  columns: Column[][];
}

/** The columns that hold no part of the name and are not among `leftOut`, each with its kind. */
export function otherColumns(names: Names, list: StoredList, leftOut: number[] = []): Column[] {
  const taken = [...Object.values(list.columns), ...leftOut];
  return columnKeys(list.header).flatMap((heading, position) =>
    taken.includes(position) ? [] : { position, heading, kind: kindOfColumn(names, list, position) },
  );
}

function fieldsOfOneList(columns: Column[]): ListField[] {
  const usable = columns.filter(({ kind }) => kind !== 'row');
  const groups = groupBy(usable, (column) =>
    POOLED.includes(column.kind as ColumnKind) ? column.kind : column,
  );
  return [...groups.values()].map((group) => {
    const kind = group[0]?.kind as ColumnKind;
    return {
      kind,
      label: group.length > 1 ? KIND_LABELS[kind] : (group[0]?.heading as string),
      columns: [group],
    };
  });
}

/** The fields that can be compared: in two lists, those that both have. */
export function fieldsOf([left = [], right]: Column[][]): ListField[] {
  const fields = fieldsOfOneList(left);
  if (!right) return fields;
  const free = new Set(fieldsOfOneList(right));
  const pairUp = (fits: (a: ListField, b: ListField) => boolean): void => {
    for (const field of fields.filter(({ columns }) => columns.length === 1)) {
      const other = [...free].find((one) => one.kind === field.kind && fits(field, one));
      if (other && free.delete(other)) field.columns.push(...other.columns);
    }
  };
  pairUp((a, b) => foldKey(a.label) === foldKey(b.label));
  pairUp(({ kind }) => UNMISTAKABLE.includes(kind) && (kind !== 'place' || [left, right].every(hasOnePlace)));
  return fields.filter(({ columns }) => columns.length > 1);
}

const hasOnePlace = (columns: Column[]): boolean =>
  columns.filter(({ kind }) => kind === 'place').length === 1;

/** Whether a number or an unknown column ever agrees, and is more than a count of the rows. */
export function canTellAnything({ kind, columns }: ListField, lists: StoredList[]): boolean {
  if (kind !== 'identifier' && kind !== 'other') return true;
  const seen = new Set<string>();
  let isCount = true;
  let isRepeated = false;
  for (const [side, { rows }] of lists.entries())
    for (const number of rows.numbers()) {
      const cell = rows.get(number).cells[columns[side]?.[0]?.position as number]?.trim() ?? '';
      isCount &&= cell === String(number) || cell === String(number + 1);
      isRepeated ||= cell !== '' && seen.has(cell);
      if (isRepeated && !isCount) return true;
      seen.add(cell);
    }
  return false;
}

/** Gives the key of a cell of one kind, or nothing where the cell says nothing. */
export function cellReader(names: Names, kind: ColumnKind, order?: DateOrder): (cell: string) => string {
  const { keyOf } = FIELD_KINDS[kind];
  const remembered = new Map<string, string>();
  function read(cell: string): string {
    if (kind === 'birth-date') return keyOf(birthDateIn(cell, order));
    const listedSex = kind === 'sex' ? sexIn(names, cell) : undefined;
    return listedSex || !saysNothing(names, cell) ? keyOf(listedSex ?? cell) : '';
  }
  return (cell) => {
    const key = remembered.get(cell) ?? read(cell.trim());
    if (remembered.size < MOST_KEYS_REMEMBERED) remembered.set(cell, key);
    return key;
  };
}

/** Gives the keys that a row of one of the lists has in a field. */
export function fieldReader(
  names: Names,
  { kind, columns }: ListField,
  lists: StoredList[],
  dates: DateOrder | undefined,
  reporter: Reporter,
): (row: Row, side: number) => string[] {
  const positions = columns.map((own) => own.map(({ position }) => position));
  const surveyed = (kind === 'birth-date' ? lists : []).map((list, side) => {
    const position = positions[side]?.[0] as number;
    return surveyDates(list, position, distinctCells(list, position));
  });
  const orders = settleDateOrders(surveyed, dates, 'it is read day-first', reporter.note.bind(reporter));
  const readers = lists.map((_, side) => cellReader(names, kind, orders[side]));
  return ({ cells }, side) => {
    const read = readers[side] as (cell: string) => string;
    const keys = (positions[side] ?? []).map((position) => read(cells[position] ?? '')).filter(Boolean);
    if (keys.length < 2) return keys;
    return kind === 'address' ? [keys.join(' ')] : [...new Set(keys)];
  };
}

/** The positions in one list of the columns that `--ignore` names. */
export const ignoredIn = ({ header }: Pick<StoredList, 'header'>, ignore: readonly string[]): number[] =>
  ignore.flatMap((wanted) => {
    const positions = positionsOf(header, wanted);
    return positions.length === 0 && header[Number(wanted) - 1] !== undefined
      ? Number(wanted) - 1
      : positions;
  });

const quoted = (headings: string[]): string => listed(headings.map((heading) => `"${heading}"`));

export function noteEvidence(fields: ListField[], all: Column[][], reporter: Reporter): void {
  const headingsOf = (columns: Column[]): string[] => [...new Set(columns.map(({ heading }) => heading))];
  const usedColumns = fields.flatMap(({ columns }) => columns.flat());
  const used = fields.flatMap(({ kind, columns }) =>
    headingsOf(columns.flat()).map((heading) => ({ heading, kind })),
  );
  const unused = headingsOf(all.flat().filter((column) => !usedColumns.includes(column)));
  const described = fields.map(
    ({ kind, columns }) => `${quoted(headingsOf(columns.flat()))} (${KIND_LABELS[kind]})`,
  );
  reporter.note(
    (used.length > 0
      ? `Besides the names, these columns count as evidence: ${described.join(', ')}. To leave one out, add --ignore COLUMN.`
      : 'No other column can be used as evidence, so only the names are compared.') +
      (unused.length > 0 ? ` Not used: ${quoted(unused)}.` : ''),
    { code: 'evidence-chosen', option: 'ignore', used, unused },
  );
}

/** For a job that was not asked to weigh them. */
export function noteColumnsThatCouldHelp(all: Column[][], reporter: Reporter): void {
  const headings = fieldsOf(all)
    .filter(({ kind }) => kind !== 'other' && kind !== 'identifier')
    .flatMap(({ columns }) => columns[0]?.map(({ heading }) => heading) ?? []);
  if (headings.length > 0)
    reporter.note(
      `${quoted(headings)} could help to tell people apart, and to find more matches. Add --evidence to use ${headings.length > 1 ? 'them' : 'it'}.`,
      { code: 'evidence-could-help', option: 'evidence', headings },
    );
}
