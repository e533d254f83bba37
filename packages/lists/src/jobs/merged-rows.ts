import { foldKey } from '@litesets/clean';
import { addTo, type MergeRules, mergeRows, type Names, type PersonRecord } from '@litesets/match';
import { columnKeys, type Row, withCells } from '@litesets/tables';
import type { Host } from '../job.ts';
import { rowTidier } from '../tidy-row.ts';
import { saysNothing } from './evidence/column-kinds.ts';
import { cellReader } from './evidence/field-keys.ts';
import { otherColumns } from './evidence/fields.ts';
import { noteConflicts, pairsForReview, rowOf, weighLists } from './evidence/weigh-lists.ts';
import { warnOfSurnamesOnly } from './groups.ts';
import type { MatchOptions, ReviewPair } from './match-options.ts';
import { counted } from './notes.ts';
import { Records, readRows } from './records.ts';
import type { StoredList } from './stored-list.ts';
import { readWithin, valueKey, type Within } from './within.ts';

/** A cell that was not kept, because another row of the person has something else there. */
export interface OtherValue {
  position: number;
  heading: string;
  value: string;
  line: number;
}

/** One person, out of all of their rows. */
export interface MergedRow {
  row: Row;
  /** The lines of the rows that it was made from. */
  lines: number[];
  otherValues: OtherValue[];
  /** The lines of rows that may be this person too, but were not merged. */
  reviewLines: number[];
}

export interface MergeOptions extends MatchOptions {
  /** Whether the name on a line is to stay as it was written, and not be tidied. */
  isLeftAsWritten?(line: number): boolean;
  /** Whether the row on a line wins where a person's rows disagree. Its blanks are still filled from the others. */
  isPreferred?(line: number): boolean;
}

function rulesFor(names: Names, list: StoredList): MergeRules {
  const matcher = names.createMatcher({ fuzzy: true });
  const { title, suffix, ...parts } = list.columns;
  const columns = otherColumns(names, list);
  const keyMakers = new Map(
    columns.map(({ position, kind }): [number, (cell: string) => string] => {
      const ofPhone = cellReader(names, 'phone');
      // Only what is surely one value in two spellings counts as equal, since the other spelling is dropped.
      if (kind === 'phone') return [position, (cell) => (/\p{L}/u.test(cell) ? '' : ofPhone(cell))];
      if (kind === 'sex') return [position, cellReader(names, 'sex')];
      return [position, ['birth-date', 'postcode', 'address', 'place'].includes(kind) ? valueKey : () => ''];
    }),
  );
  for (const position of [title, suffix]) if (position !== undefined) keyMakers.set(position, foldKey);
  return {
    nameColumns: Object.values(parts),
    addressColumns: (columns.some(({ kind }) => kind === 'address') ? columns : [])
      .filter(({ kind }) => ['address', 'place', 'postcode'].includes(kind))
      .map(({ position }) => position),
    keyOf: (column, cell) => keyMakers.get(column)?.(cell) || cell.trim().toLowerCase(),
    isFiller: (cell) => saysNothing(names, cell.trim()),
    isKnown: (word, part) => names.knownAs(word)[part],
    agree: (a, b) => matcher.compareGiven(a, b).weight > 0,
  };
}

/** A couple's row is one record here, and meets only rows of the same couple. */
function recordsOf(names: Names, list: StoredList, within: Within): Records {
  const records = new Records(names, true);
  // A row with a blank in a `--within` column is merged with nothing, but it is still written.
  const keepingBlanks = { ...within, scopeOf: (row: Row) => within.scopeOf(row) ?? `\t\t${row.line}` };
  for (const row of readRows(names, list, keepingBlanks)) {
    const keyOf = ({ title, given }: { title: string; given: string }): string => foldKey(given || title);
    const [first, ...others] = row.person.names.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en'));
    records.add({ ...row, scope: [row.scope, ...others.map(keyOf)].join('\t&') }, first);
  }
  return records;
}

function rowMerger(
  names: Names,
  list: StoredList,
  { isLeftAsWritten, isPreferred }: MergeOptions,
): (cluster: PersonRecord[]) => Omit<MergedRow, 'reviewLines'> {
  const rules = rulesFor(names, list);
  const tidyCells = rowTidier(list, names);
  const headings = columnKeys(list.header);
  // The cells of a damaged row may have slipped into the wrong columns.
  const tidied = ({ line, cells, problem }: Row): string[] =>
    problem || isLeftAsWritten?.(line) ? cells : tidyCells(cells);
  return (cluster) => {
    const rows = cluster.map((record) => rowOf([list], record));
    const sources = rows.map((row, place) => ({
      cells: tidied(row),
      name: cluster[place]?.name,
      isPreferred: isPreferred?.(row.line),
    }));
    const { named, cells, disagreements } = mergeRows(sources, rules);
    const otherValues = disagreements.map(({ column, source }) => {
      const { cells, line } = rows[source] as Row;
      return {
        position: column,
        heading: headings[column] ?? `column ${column + 1}`,
        value: cells[column] as string,
        line,
      };
    });
    return {
      row: withCells(rows[named] as Row, cells, list.header),
      lines: rows.map(({ line }) => line),
      otherValues,
    };
  };
}

/** Every person once, in the order of their first rows, and the pairs for `keepForReview`. */
export function findMergedRows(
  list: StoredList,
  options: MergeOptions,
  { names, reporter }: Pick<Host, 'names' | 'reporter'>,
): { merged: Iterable<MergedRow>; count: number; review: ReviewPair[] } {
  warnOfSurnamesOnly(list);
  const [within] = readWithin(names, [list], [options.within ?? []], options.dates, reporter) as [Within];
  const matching = weighLists(names, [list], [within], recordsOf(names, list, within), options, reporter);
  const clusters = [...matching.clusters()].sort(([a], [b]) => (a?.id as number) - (b?.id as number));
  noteConflicts(list, matching, reporter);
  const doubtful = matching.doubtfulPairs();
  const doubts = new Map<PersonRecord, PersonRecord[]>();
  for (const [a, b] of doubtful) {
    addTo(doubts, a, b);
    addTo(doubts, b, a);
  }
  const review = pairsForReview([list], matching, doubtful, options, reporter);
  const [rows, people] = [list.rows.count, clusters.length];
  reporter.note(`Merged ${counted(rows, 'row')} into ${people.toLocaleString('en')}.`, {
    code: 'merged',
    rows,
    people,
  });

  const mergeCluster = rowMerger(names, list, options);
  function* merged(): Generator<MergedRow> {
    for (const cluster of clusters) {
      const others = cluster.flatMap((record) => doubts.get(record) ?? []);
      yield {
        ...mergeCluster(cluster),
        reviewLines: others.map((other) => rowOf([list], other).line).sort((a, b) => a - b),
      };
    }
  }
  return { merged: merged(), count: people, review };
}
