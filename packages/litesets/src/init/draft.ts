import { basename } from 'node:path';
import { type Fetched, type Inspected, inspect, NO_LICENCE, type RemoteSource } from '@litesets/scrape';
import { valueAt } from '../cells.ts';
import { inferColumns } from './columns.ts';
import { htmlReading } from './html.ts';
import { jsonReading } from './json.ts';
import { inferKey } from './key.ts';
import type { Draft } from './pipeline-file.ts';
import { type Hints, headingMark, type Reading, readWith } from './reading.ts';
import { tabularReading } from './tabular.ts';
import { xmlReading } from './xml.ts';

export interface InitOptions extends Hints {
  from: string;
  next?: string;
  member?: string;
  encoding?: string;
  licence?: string;
  credit?: string;
  origin?: string;
}

type Plan = Pick<Draft, 'name' | 'source' | 'reading'>;

const HINTS_OF_KIND: Record<Inspected['kind'], (keyof InitOptions)[]> = {
  html: ['select', 'header', 'next'],
  xml: ['select', 'next'],
  json: ['select', 'next'],
  jsonl: [],
  csv: ['header', 'delimiter'],
  xlsx: ['header', 'sheet'],
};

function chooseReading(page: Inspected, options: InitOptions): Reading {
  const own = HINTS_OF_KIND[page.kind];
  const stray = Object.values(HINTS_OF_KIND)
    .flat()
    .find((hint) => options[hint] !== undefined && !own.includes(hint));
  if (stray) throw new Error(`${options.from} is ${page.kind}, to which --${stray} does not apply.`);
  if (page.kind === 'html') return htmlReading(page, options);
  if (page.kind === 'xml') return xmlReading(page.text, options);
  if (page.kind === 'json') return jsonReading(page.text, options);
  if (page.kind === 'jsonl') return readWith('jsonLines');
  return tabularReading(page, options, /\.txt(?:\.gz)?$/i.test(page.member ?? options.from));
}

/** Declares the source. What the user did not state, it leaves unstated. */
export async function planSource(name: string, fetched: Fetched, options: InitOptions): Promise<Plan> {
  const { from, next, member, encoding } = options;
  if (options.origin && fetched.url)
    throw new Error('--origin says where a file came from. A URL says so itself.');
  const page = await inspect(fetched, options);
  const reading = chooseReading(page, options);
  const source: RemoteSource = {
    id: name.replaceAll('_', '-'),
    title: name,
    credit: options.credit || 'Not stated',
    licence: options.licence || NO_LICENCE,
    origin: fetched.url ? { url: from } : { import: basename(from) },
    member,
    encoding,
    next: page.kind === 'json' ? next?.split('.') : next,
    keep: reading.keep ? { element: reading.keep } : undefined,
    rows: reading.rows,
  };
  return { name, source, reading };
}

export function draftPipeline(plan: Plan, found: unknown[]): Draft {
  const heading = headingMark(plan.reading);
  const rows = heading ? found.filter((row) => valueAt(row, [heading[0]]) !== heading[1]) : found;
  const columns = rows.length > 0 ? inferColumns(rows, plan.reading) : [];
  if (columns.length === 0)
    throw new Error('The source has no rows with values. Look with `npx litesets extract`.');
  const table = plan.name.replaceAll('-', '_');
  const isReserved = /^(?:sqlite_|dataset_|rejects$)/.test(table);
  return { ...plan, table: isReserved ? 'records' : table, columns, key: inferKey(columns) };
}
