import {
  csvRows,
  type Extractor,
  htmlList,
  htmlRecords,
  htmlTable,
  jsonEntries,
  jsonLines,
  jsonList,
  markdownTable,
  xlsxRows,
  xmlRecords,
  yamlEntries,
  yamlList,
} from '@litesets/scrape';
import { literal } from '../code.ts';

/** How a source's rows are read, both now and in the pipeline that is written. */
export interface Reading {
  extractor: keyof typeof EXTRACTORS;
  rows: Extractor<unknown>;
  code: string;
  /** The part of the page to store. */
  keep?: string;
  /** A row that holds the headings, which the extractor gives as data. */
  headings?: Record<string, string>;
  /** From a row of units, by heading. */
  units?: Map<string, string>;
  /** The language that the page declares. */
  language?: string;
  /** Set where the format itself suggests a decimal point: a workbook, XML, JSON, or commas between the cells. */
  favoursPoint?: boolean;
  /** Each guess, and the flag that overrules it. */
  notes: string[];
}

const EXTRACTORS = {
  csvRows,
  htmlList,
  htmlRecords,
  htmlTable,
  jsonEntries,
  jsonLines,
  jsonList,
  markdownTable,
  xlsxRows,
  xmlRecords,
  yamlEntries,
  yamlList,
};

export function readWith(extractor: keyof typeof EXTRACTORS, ...values: unknown[]): Reading {
  const written = values.map((value) => literal(value, '  ')).filter((code) => !/^\{\s*\}$/.test(code));
  return {
    extractor,
    rows: Reflect.apply(EXTRACTORS[extractor], undefined, values),
    code: `${extractor}(${written.join(', ')})`,
    notes: [],
  };
}

/** Whether each row has every column. */
export const isTable = ({ extractor }: Reading): boolean => /(?:Rows|Table)$/.test(extractor);

/** Whether the format tells numbers from texts. */
export const hasTypes = ({ extractor }: Reading): boolean => /^(?:json|yaml)/.test(extractor);

/** A field and its text, by which the row of headings is told from the data. */
export const headingMark = ({ headings = {} }: Reading): [string, string] | undefined =>
  Object.entries(headings).find(([, text]) => text !== '');
