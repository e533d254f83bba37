import { foldKey, repairText } from '@litesets/clean';
import type { Row } from '@litesets/tables';
import { findColumn } from '../columns/flags.ts';
import type { Reporter } from '../job.ts';
import { type DateOrder, type DateReading, readDate, settleDate } from './dates.ts';
import { counted } from './notes.ts';

/** The punctuation that changes a value: 1.5 is not 15, nor A+ A-. */
const TELLING = /((?<=\d)[.,/](?=\d)|^-(?=\d)|(?<=[\p{L}\d])[+-]$)/u;

function valueKey(text: string): string {
  if (/^\d+$/.test(text)) return text.replace(/^0+(?=.)/, '');
  return text
    .split(TELLING)
    .map((piece, index) => (index % 2 ? piece : foldKey(piece)))
    .join('');
}

/** One column that must agree, and what its cells have shown. */
class Column {
  readonly label: string;
  readonly #position: number;
  blanks = 0;
  /** The first cell that was read in each way. */
  readonly examples = new Map<DateReading['order'] | 'century' | 'no century' | 'number', string>();
  order: DateOrder | undefined;

  constructor(header: string[], wanted: string, side: string) {
    this.#position = findColumn(header, wanted);
    this.label = `"${header[this.#position]?.trim()}"${side}`;
  }

  /** Empty for a blank. */
  keyOf({ cells }: Row): string {
    const text = repairText(cells[this.#position] ?? '');
    const date = readDate(text);
    for (const way of date ? ([date.order, date.hasCentury ? 'century' : 'no century'] as const) : [])
      if (!this.examples.has(way)) this.examples.set(way, text);
    if (/^\d{5}(?:\d{3})?$/.test(text) && !this.examples.has('number')) this.examples.set('number', text);
    const key = date?.key ?? valueKey(text);
    if (key === '') this.blanks++;
    return key;
  }

  get provenOrders(): DateOrder[] {
    return (['day-first', 'month-first'] as const).filter((order) => this.examples.has(order));
  }
}

/** The `--within` columns of one list. Rows are compared only if they have the same scope. */
export class Within {
  readonly columns: Column[];

  /** `side` tells the lists apart in messages. */
  constructor(header: string[], wanted: readonly string[] = [], side = '') {
    this.columns = wanted.map((name) => new Column(header, name, side));
  }

  /** The row's values, each followed by a tab; undefined if one is blank. */
  scopeOf(row: Row): string | undefined {
    const keys = this.columns.map((column) => column.keyOf(row));
    return keys.includes('') ? undefined : `${keys.join('\t')}\t`;
  }

  /** After `settleColumns`: the scope with its open dates read. */
  settle(scope: string): string {
    return scope
      .split('\t')
      .map((key, index) => settleDate(key, this.columns[index]?.order))
      .join('\t');
  }
}

/** Decides how 01/02/1980 is read in columns that are held against each other, and says so. */
function settleDates(columns: Column[], chosen: DateOrder | undefined, reporter: Reporter): void {
  const example = (way: Parameters<Column['examples']['get']>[0], first?: Column): string | undefined =>
    first?.examples.get(way) ?? columns.map(({ examples }) => examples.get(way)).find(Boolean);
  const isMixed = columns.some(({ provenOrders }) => provenOrders.length > 1);
  for (const column of columns) {
    const [proven] = isMixed ? [] : [column, ...columns].flatMap(({ provenOrders }) => provenOrders);
    column.order = chosen ?? proven;
    const open = column.examples.get('open');
    if (!open || chosen) continue;
    reporter.note(
      proven
        ? `In ${column.label}, ${open} is read ${proven}, like ${example(proven, column)}.`
        : `In ${column.label}, ${open} could be day-first or month-first, so it agrees only with the same numbers in the same order. Choose with --dates.`,
    );
  }
  const [short, long] = [example('no century'), example('century')];
  const number = example('number');
  if (number && long)
    reporter.note(
      `In ${columns[0]?.label}, ${number} is read as a number, so it agrees with no date such as ${long}.`,
    );
  if (short && long)
    reporter.note(
      `In ${columns[0]?.label}, ${short} has no century, so it agrees with no date such as ${long}.`,
    );
}

/** Call it once every row of the lists has been read. */
export function settleColumns(
  lists: readonly Within[],
  dates: DateOrder | undefined,
  reporter: Reporter,
): void {
  for (const index of lists[0]?.columns.keys() ?? []) {
    const columns = lists.map((list) => list.columns[index] as Column);
    settleDates(columns, dates, reporter);
    for (const { label, blanks } of columns)
      if (blanks > 0)
        reporter.note(`${label} is blank in ${counted(blanks, 'row')}; a blank agrees with nothing.`);
  }
}
