import { foldKey } from '@litesets/clean';
import { type ColumnKind, type EvidenceField, groupBy, type Names } from '@litesets/match';
import { columnKeys } from '@litesets/tables';
import { positionsOf } from '../../columns/flags.ts';
import type { StoredList } from '../stored-list.ts';
import { type FoundKind, kindOfColumn } from './column-kinds.ts';

/** What a message calls each kind. */
export const KIND_LABELS: Record<ColumnKind, string> = {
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

/** The positions in one list of the columns that `--ignore` names. */
export const ignoredIn = ({ header }: Pick<StoredList, 'header'>, ignore: readonly string[]): number[] =>
  ignore.flatMap((wanted) => {
    const positions = positionsOf(header, wanted);
    return positions.length === 0 && header[Number(wanted) - 1] !== undefined
      ? Number(wanted) - 1
      : positions;
  });
