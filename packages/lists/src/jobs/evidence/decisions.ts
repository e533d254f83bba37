import {
  addTo,
  type Decision,
  groupBy,
  listed,
  type Matcher,
  type Names,
  type PersonRecord,
} from '@litesets/match';
import { columnKeys, type Row } from '@litesets/tables';
import type { Reporter } from '../../job.ts';
import { personReader } from '../../people.ts';
import type { ReviewedRow, ReviewPair } from '../match-options.ts';
import { counted } from '../notes.ts';
import type { StoredList } from '../stored-list.ts';
import { valueKey } from '../within.ts';

/** So many identical rows take one decision. */
const MOST_IDENTICAL = 50;
const MOST_LINES_NAMED = 10;

export const asReviewed = ({ header }: StoredList, { line, cells }: Row): ReviewedRow => ({
  line,
  cells: Object.fromEntries(columnKeys(header).map((heading, position) => [heading, cells[position] ?? ''])),
});

/** Finds rows that were reviewed in a list that may have been reordered or edited since. */
class RowFinder {
  /** The lines of the rows that have changed since. */
  readonly refound: number[] = [];
  readonly #list: StoredList;
  readonly #headings: string[];
  /** The columns that the list had then and has now. */
  readonly #positions: number[];
  /** By the keys of a reviewed row's cells. */
  readonly #found = new Map<string, number[]>();

  constructor(
    names: Names,
    matcher: Matcher,
    list: StoredList,
    records: PersonRecord[],
    wanted: ReviewedRow[],
  ) {
    this.#list = list;
    this.#headings = columnKeys(list.header);
    this.#positions = [...this.#headings.keys()].filter((position) =>
      wanted.some(({ cells }) => Object.hasOwn(cells, this.#headings[position] as string)),
    );
    const byKey = groupBy(wanted, (row) => this.#keysOf(this.#cellsOf(row)).join('\n'));
    const unchanged = new Set<number>();
    for (const number of this.#positions.length > 0 ? list.rows.numbers() : []) {
      const key = this.#keysOf(list.rows.get(number).cells).join('\n');
      if (!byKey.has(key)) continue;
      addTo(this.#found, key, number);
      unchanged.add(number);
    }
    const readPerson = personReader(list, names);
    for (const [key, [row]] of byKey) {
      if (this.#found.has(key) || !row) continue;
      const cells = this.#cellsOf(row);
      const { name: parsed, written } = readPerson({ line: row.line, cells });
      const name = parsed && matcher.analyseRecord(written ?? parsed, parsed);
      const sameGiven = records.filter(
        (record) =>
          name &&
          record.name &&
          !unchanged.has(record.rows[0] as number) &&
          matcher.compareGiven(name.readings[0].given, record.name.readings[0].given).weight > 0,
      );
      const number = this.#likeliest(cells, sameGiven, (record) =>
        Boolean(name && record.name && matcher.compare(name, record.name)),
      );
      if (number === undefined) continue;
      this.#found.set(key, [number]);
      this.refound.push(list.rows.get(number).line);
    }
  }

  rowsOf(row: ReviewedRow): number[] {
    return this.#found.get(this.#keysOf(this.#cellsOf(row)).join('\n'))?.slice(0, MOST_IDENTICAL) ?? [];
  }

  #cellsOf({ cells }: ReviewedRow): string[] {
    return this.#headings.map((heading) => (Object.hasOwn(cells, heading) ? (cells[heading] as string) : ''));
  }

  /** A spreadsheet that saves the review file may rewrite its dates and drop leading zeros. */
  #keysOf(cells: string[]): string[] {
    return this.#positions.map((position) => valueKey(cells[position] ?? ''));
  }

  /** The one row that is most like the cells, if at least as much of it is unchanged as has changed. */
  #likeliest(
    cells: string[],
    records: PersonRecord[],
    hasTheName: (record: PersonRecord) => boolean,
  ): number | undefined {
    const nameColumns = Object.values(this.#list.columns);
    const before = this.#keysOf(cells);
    const [best, second] = records
      .map((record) => {
        const number = record.rows[0] as number;
        const points = this.#keysOf(this.#list.rows.get(number).cells).reduce(
          (sum, key, at) =>
            key && before[at] && !nameColumns.includes(this.#positions[at] as number)
              ? sum + (key === before[at] ? 1 : -1)
              : sum,
          hasTheName(record) ? 1 : -2,
        );
        return { number, points };
      })
      .sort((a, b) => b.points - a.points);
    return best && best.points >= 0 && best.points !== second?.points ? best.number : undefined;
  }
}

/** The decided pairs as pairs of records. With two lists, the left row of a pair is in the first. */
export function findDecisions(
  names: Names,
  matcher: Matcher,
  lists: StoredList[],
  records: PersonRecord[],
  pairs: readonly ReviewPair[],
  reporter: Reporter,
): Decision[] {
  const decided = pairs.filter(({ decision }) => decision !== '');
  if (decided.length === 0) return [];
  const sides = lists.map((list) => {
    const own = records.filter(({ side }) => side === list.side);
    const wanted = decided.flatMap((pair) => (list.side ? pair[list.side] : [pair.left, pair.right]));
    return {
      finder: new RowFinder(names, matcher, list, own, wanted),
      byRow: groupBy(own, ({ rows }) => rows[0]),
    };
  });
  const recordsOf = (row: ReviewedRow, side = sides[0]): PersonRecord[][] =>
    side?.finder.rowsOf(row).map((number) => side.byRow.get(number) ?? []) ?? [];
  const isAlike = (a: PersonRecord, b: PersonRecord): boolean =>
    Boolean(a.name && b.name && matcher.compare(a.name, b.name));

  const found = decided.map(({ left, right, decision }) =>
    recordsOf(left).flatMap((ones) =>
      recordsOf(right, sides[1]).flatMap((others) => {
        const all = (ones === others ? [] : ones).flatMap((a) =>
          others.map((b) => ({ a, b, isSame: decision === 'same' })),
        );
        // Of a couple, "same" means the one who has the other row's name.
        const alike = all.filter(({ a, b }) => isAlike(a, b));
        return decision === 'different' ? all : alike.length > 0 ? alike : all.slice(0, 1);
      }),
    ),
  );

  const lines = sides.flatMap(({ finder }) => finder.refound).sort((a, b) => a - b);
  if (lines.length > 0)
    reporter.note(
      `${counted(lines.length, 'row')} changed after the review, and kept the decisions made there. See ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines.length > MOST_LINES_NAMED ? [...lines.slice(0, MOST_LINES_NAMED), 'others'] : lines)}.`,
      { code: 'decisions-refound', lines },
    );
  const count = found.filter((some) => some.length === 0).length;
  if (count > 0)
    reporter.note(
      `${counted(count, 'decision')} could not be applied, because a row is no longer in the list or has changed too much.`,
      { code: 'decisions-not-applied', count },
    );
  return found.flat();
}
