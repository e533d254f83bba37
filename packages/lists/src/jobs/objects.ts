import type { Names } from '@litesets/match';
import type { Host, Reporter } from '../job.ts';
import { toList } from '../list.ts';
import { checkColumns } from './check-columns.ts';
import { findGroups, LEADS_THE_GROUP } from './groups.ts';
import { checkWithinPairs } from './link.ts';
import { findLinks } from './links.ts';
import { type MatchOptions, usesEvidence } from './match-options.ts';
import { findMergedRows, type MergedRow } from './merged-rows.ts';
import type { MergedRecord, NameProperties, RecordFunctions } from './object-types.ts';
import { RowStore } from './row-store.ts';
import type { StoredList } from './stored-list.ts';

const SAMPLE_ROWS = 200;

// biome-ignore format: a table
const MERGE_OPTIONS = [
  'column', 'givenColumn', 'middleColumn', 'surnameColumn', 'titleColumn', 'suffixColumn', 'order', 'ignore', 'within', 'dates', 'decisions',
];
const DUPLICATES_OPTIONS = [...MERGE_OPTIONS, 'fuzzy', 'evidence'];
const LINK_OPTIONS = [...DUPLICATES_OPTIONS, 'oneToOne', 'right', 'rightWithin'];

type MatchHost = Pick<Host, 'names' | 'reporter'>;

/** A misspelt option would otherwise change the result without a word. */
function checkOptions(options: object, known: string[]): void {
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown) throw new TypeError(`There is no option "${unknown}". The options are: ${known.join(', ')}.`);
}

function hostFor(names: Names): MatchHost & { notes: string[] } {
  const notes: string[] = [];
  const reporter: Reporter = {
    note: (message) => notes.push(message),
    badRow: (line, problem) => notes.push(`line ${line}: ${problem}`),
    advance() {},
    progress() {},
    notFound() {},
  };
  return { names, reporter, notes };
}

const valueIn = (item: object | undefined, property: string): unknown =>
  item && Object.hasOwn(item, property) ? Reflect.get(item, property) : undefined;

function asText(value: unknown): string {
  if (!(value instanceof Date))
    return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
  if (Number.isNaN(value.getTime())) return '';
  // A day is stored as its midnight, in UTC or in local time. In UTC, the local one may fall on the day before.
  const isLocalMidnight = value.getHours() === 0 && value.getMinutes() === 0;
  return new Date(value.getTime() - (isLocalMidnight ? value.getTimezoneOffset() * 60_000 : 0)).toISOString();
}

function toArray<Item>(records: Iterable<Item>): Item[] {
  const items =
    typeof records === 'object' && records && Symbol.iterator in records ? [...records] : undefined;
  if (items?.every((item) => typeof item === 'object' && item !== null)) return items;
  throw new TypeError("The records must be an array of objects, such as [{ name: 'Ann Reid' }].");
}

/** The objects as a list whose headings are their properties. */
function asList(items: object[], where: NameProperties, host: MatchHost): StoredList {
  const header = [...new Set(items.flatMap(Object.keys))];
  const rows = new RowStore();
  for (const [index, item] of items.entries())
    rows.add({ line: index + 1, cells: header.map((property) => asText(valueIn(item, property))) });
  const sample = items.slice(0, SAMPLE_ROWS).map((_, index) => rows.get(index));
  const table = { format: 'csv' as const, delimiter: ',', header, hasHeader: true, sample, batches: [] };
  const list = items.length > 0 ? toList(table, where, host as Host) : { ...table, columns: { name: 0 } };
  return { ...list, rows, reporter: host.reporter };
}

/** The pairs for review come back with the results, so there is nothing to hand them to. */
const keepingReview = <Options extends MatchOptions>(options: Options): Options =>
  usesEvidence(options) ? { ...options, keepForReview() {} } : options;

function mergedRecord<Item extends object>(
  { row, lines, otherValues }: MergedRow,
  items: Item[],
  header: string[],
): MergedRecord<Item> {
  const sources = lines.map((line) => items[line - 1] as Item);
  const entries = header.flatMap((property, position) => {
    const holders = sources.filter((source) => Object.hasOwn(source, property));
    const source = holders.find((holder) => asText(valueIn(holder, property)) === row.cells[position]);
    return holders.length > 0 ? [[property, source ? valueIn(source, property) : row.cells[position]]] : [];
  });
  return {
    record: Object.fromEntries(entries),
    indexes: lines.map((line) => line - 1),
    otherValues: otherValues.map(({ position, line }) => {
      const property = header[position] as string;
      return { property, value: valueIn(items[line - 1], property), index: line - 1 };
    }),
  };
}

export function bindRecordFunctions(names: Names): RecordFunctions {
  return {
    findDuplicates(records, options = {}) {
      checkOptions(options, DUPLICATES_OPTIONS);
      const [items, host] = [toArray(records), hostFor(names)];
      if (items.length === 0) return { groups: [], review: [], notes: [] };
      const list = asList(items, options, host);
      checkColumns([list], options);
      const found = findGroups(list, keepingReview(options), host);
      const groups = found.groups.map((members) =>
        members.map(({ row, verdict }) => ({
          record: items[row] as (typeof items)[number],
          index: row,
          ...(verdict ?? { outcome: null, reason: LEADS_THE_GROUP, score: null }),
        })),
      );
      return { groups, review: found.review, notes: host.notes };
    },

    linkRecords(left, right, options = {}) {
      checkOptions(options, LINK_OPTIONS);
      checkWithinPairs(options);
      const [lefts, rights, host] = [toArray(left), toArray(right), hostFor(names)];
      const one = { ...asList(lefts, options, host), side: 'left' as const };
      const other = { ...asList(rights, options.right ?? options, host), side: 'right' as const };
      // An empty array has no properties for an option to name.
      const settings = lefts.length > 0 && rights.length > 0 ? keepingReview(options) : {};
      checkColumns([one, other], settings);
      const found = findLinks(one, other, settings, host);
      const links = Array.from(
        found.links,
        ({ outcome, reason, score = null, right: rightIndex = null }, index) => ({
          left: lefts[index] as (typeof lefts)[number],
          right: rights[rightIndex ?? -1] ?? null,
          rightIndex,
          outcome,
          reason,
          score,
        }),
      );
      const unmatched = rights.filter((_, index) => found.takers[index] === 0);
      return { links, unmatched, review: found.review, notes: host.notes };
    },

    mergeRecords(records, options = {}) {
      checkOptions(options, MERGE_OPTIONS);
      const [items, host] = [toArray(records), hostFor(names)];
      if (items.length === 0) return { people: [], review: [], notes: [] };
      const list = asList(items, options, host);
      checkColumns([list], options);
      const { merged, review } = findMergedRows(list, keepingReview({ ...options, evidence: true }), host);
      return {
        people: Array.from(merged, (row) => mergedRecord(row, items, list.header)),
        review,
        notes: host.notes,
      };
    },
  };
}
