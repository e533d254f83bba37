import { basename } from 'node:path';
import {
  type Fetched,
  type Inspected,
  inspect,
  type Kind,
  NO_LICENCE,
  type RemoteSource,
} from '@litesets/scrape';
import { valueAt } from '../cells.ts';
import { assertFlagsApply, CSV_FLAGS, timeoutMsOf, XLSX_FLAGS } from '../commands/reading-flags.ts';
import { inferColumns } from './columns.ts';
import { gatesFor } from './gates.ts';
import { htmlReading, markdownReading } from './html.ts';
import { jsonReading } from './json.ts';
import { inferKey } from './key.ts';
import type { InitOptions } from './options.ts';
import type { Draft } from './pipeline-file.ts';
import { headingMark, isTable, type Reading, readWith } from './reading.ts';
import { sheetReading, textReading } from './tabular.ts';
import { xmlReading } from './xml.ts';

type Plan = Pick<Draft, 'name' | 'source' | 'reading'> & { options: InitOptions };

/** In fewer rows than this, a column may have no empty cell by chance. */
const ROWS_FOR_NOT_NULL = 1000;

const FLAGS_OF_KIND: Record<Kind, (keyof InitOptions)[]> = {
  html: ['select', 'header', 'footer', 'next'],
  markdown: ['select', 'header', 'footer'],
  xml: ['select', 'next'],
  json: ['select', 'header', 'next'],
  yaml: ['select', 'header'],
  jsonl: [],
  csv: ['header', ...CSV_FLAGS],
  xlsx: ['header', ...XLSX_FLAGS],
};

function chooseReading(page: Inspected, kind: Kind, options: InitOptions): Reading {
  if (kind === 'html') return htmlReading(page, options);
  if (kind === 'markdown') return markdownReading(page, options);
  if (kind === 'xml') return xmlReading(page.text, options);
  if (kind === 'json' || kind === 'yaml') return jsonReading(page.text, kind, options);
  if (kind === 'jsonl') return readWith('jsonLines');
  if (kind === 'xlsx') return sheetReading(page, options);
  return textReading(page.text, options, /\.txt(?:\.gz)?$/i.test(page.member ?? options.from));
}

/** Declares the source. What the user did not state, it leaves unstated. */
export async function planSource(name: string, fetched: Fetched, options: InitOptions): Promise<Plan> {
  const { from, next, member, encoding } = options;
  if (options.origin && fetched.url)
    throw new Error('--origin says where a file came from. A URL says so itself.');
  const page = await inspect(fetched, options);
  const kind = options.format ?? page.kind;
  const followsHeader = next === 'Link';
  assertFlagsApply(followsHeader ? { ...options, next: undefined } : options, kind, FLAGS_OF_KIND);
  const reading = chooseReading(page, kind, options);
  const source: RemoteSource = {
    id: name.replaceAll('_', '-'),
    title: name,
    credit: options.credit || 'Not stated',
    licence: options.licence || NO_LICENCE,
    origin: fetched.url ? { url: from } : { import: basename(from) },
    member,
    encoding,
    next: followsHeader ? { header: next } : kind === 'json' ? next?.split('.') : next,
    timeoutMs: timeoutMsOf(options),
    mayShrink: options.turnover,
    keep: reading.keep ? { element: reading.keep } : undefined,
    rows: reading.rows,
  };
  return { name, source, reading, options };
}

export function draftPipeline({ options, ...plan }: Plan, found: unknown[]): Draft {
  const heading = headingMark(plan.reading);
  const rows = heading ? found.filter((row) => valueAt(row, [heading[0]]) !== heading[1]) : found;
  const { columns, notes } =
    rows.length > 0 ? inferColumns(rows, plan.reading, options) : { columns: [], notes: [] };
  if (columns.length === 0)
    throw new Error('The source has no rows with values. Look with `npx litesets extract`.');

  const key = inferKey(columns);
  if (options.turnover || rows.length < ROWS_FOR_NOT_NULL)
    for (const column of columns) column.nullable ||= !key.columns.includes(column);
  const table = plan.name.replaceAll('-', '_');
  const isReserved = /^(?:sqlite_|dataset_|rejects$)/.test(table);
  return {
    ...plan,
    table: isReserved ? 'records' : table,
    columns,
    key,
    isComplete:
      isTable(plan.reading) &&
      rows.every((row) => columns.every(({ field }) => valueAt(row, field) !== undefined)),
    gates: gatesFor(columns, options.turnover),
    notes: [
      ...plan.reading.notes,
      ...notes,
      options.turnover
        ? 'Rows may come, change and go freely, so no gate limits that.'
        : 'The gates expect a list that changes little. If its rows come and go, as in a feed, use --turnover.',
    ],
  };
}
