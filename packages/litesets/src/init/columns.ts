import { isObject } from '@litesets/scrape';
import { type CellType, CONVERTERS, isEmpty, valueAt } from '../cells.ts';
import { columnName, uniqueName } from './names.ts';
import type { Reading } from './reading.ts';

export interface Column {
  name: string;
  heading: string;
  /** The keys that lead to it in a row. */
  field: string[];
  type: CellType;
  nullable: boolean;
  values: unknown[];
}

const words = (list: string): RegExp => new RegExp(`(?:^|_)(?:${list.split(' ').join('|')})s?(?:_|$)`);
/** Digits that nobody adds up. */
const LABEL = words(
  '\\w*phone\\w* tel telefono? mobile fax zip zipcode postal postcode plz isbn issn ean upc barcode iban ssn \\w*version ver release',
);
const AMOUNT = words(
  'price cost amount total fee salary rate percent share score rating weight height length area lat latitude lon lng longitude',
);
/** From this many digits on, numbers of nearly one length are taken for phone or account numbers. */
const LABEL_DIGITS = 10;

function typeOfTexts(name: string, texts: string[]): CellType {
  const fits = (type: CellType): boolean => texts.every((text) => CONVERTERS[type](text) !== undefined);
  if (fits('boolean')) return 'boolean';
  if (LABEL.test(name)) return 'text';
  if (AMOUNT.test(name)) return fits('integer') ? 'integer' : fits('decimal') ? 'decimal' : 'text';
  if (fits('integer')) return texts.every((text) => text.length >= LABEL_DIGITS) ? 'text' : 'integer';
  if (fits('real')) return 'real';
  // 3.9 beside 3.10 is a version, and so are 3.10, 3.11 and 3.12. Measures have fixed decimals and a spread.
  const distinct = (part: (text: string) => unknown): number => new Set(texts.map(part)).size;
  const isMeasure =
    distinct((text) => text.split('.')[1]?.length) === 1 && distinct((text) => text.split('.')[0]) > 3;
  return isMeasure && fits('decimal') ? 'decimal' : 'text';
}

/** JSON says what is a number, so its texts stay texts. */
function typeOfJson(values: unknown[]): CellType {
  if (values.every((value) => typeof value === 'boolean')) return 'boolean';
  if (values.every(Number.isSafeInteger)) return 'integer';
  if (values.every((value) => typeof value === 'number')) return 'real';
  return values.every((value) => CONVERTERS.text(value) !== undefined) ? 'text' : 'json';
}

function fieldsOf(rows: unknown[]): string[][] {
  if (!rows.every(isObject) && !rows.every(Array.isArray)) return [[]];
  const keys = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row as object)) keys.add(key);
  // An object lists its numeric keys first. A small one is a column's place, and others, such as years, go last.
  const numeric = [...keys].filter((key) => /^\d+$/.test(key));
  const ordered = [...keys].filter((key) => !numeric.includes(key));
  for (const key of numeric) ordered.splice(Array.isArray(rows[0]) ? Number(key) : Number(key) - 1, 0, key);
  return ordered.map((key) => [key]);
}

function entryFields(entries: unknown[]): string[][] {
  const values = entries.map((entry) => valueAt(entry, ['value']));
  return [['key'], ...(values.every(isObject) ? fieldsOf(values) : [[]]).map((field) => ['value', ...field])];
}

export function inferColumns(rows: unknown[], { extractor, headings }: Reading): Column[] {
  const isJson = extractor.startsWith('json');
  const taken = new Set<string>();
  return (extractor === 'jsonEntries' ? entryFields(rows) : fieldsOf(rows)).map((field, index) => {
    const key = Array.isArray(rows[0]) ? `${index + 1}` : (field.at(-1) ?? (isJson ? 'value' : 'text'));
    const heading = headings?.[key] ?? key;
    const name = uniqueName(columnName(heading) || `column_${index + 1}`, taken);
    const found = rows.map((row) => valueAt(row, field));
    const lists = extractor === 'xmlRecords' ? (found as string[][]) : undefined;
    if (lists?.some((list) => list.length > 1))
      return { name, heading, field, type: 'json', nullable: false, values: found };

    const values = lists?.map(([only]) => only) ?? found;
    const filled = values.filter((value) => !isEmpty(value));
    const type =
      filled.length === 0 ? 'text' : isJson ? typeOfJson(filled) : typeOfTexts(name, filled as string[]);
    return { name, heading, field, type, nullable: filled.length < values.length, values };
  });
}
