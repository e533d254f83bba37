import {
  csvRows,
  type Extractor,
  htmlList,
  htmlRecords,
  htmlTable,
  jsonEntries,
  jsonLines,
  jsonList,
  xlsxRows,
  xmlRecords,
} from '@litesets/scrape';
import { literal } from '../code.ts';

/** What the user said about the source. */
export interface Hints {
  select?: string;
  header?: boolean;
  delimiter?: string;
  sheet?: string;
}

/** How a source's rows are read, both now and in the pipeline that is written. */
export interface Reading {
  extractor: keyof typeof EXTRACTORS;
  rows: Extractor<unknown>;
  code: string;
  /** The part of the page to store. */
  keep?: string;
  /** A row that holds the headings, which the extractor gives as data. */
  headings?: Record<string, string>;
  /** What was guessed. */
  note?: string;
}

const EXTRACTORS = {
  csvRows,
  htmlList,
  htmlRecords,
  htmlTable,
  jsonEntries,
  jsonLines,
  jsonList,
  xlsxRows,
  xmlRecords,
};

export function readWith(extractor: keyof typeof EXTRACTORS, ...values: unknown[]): Reading {
  return {
    extractor,
    rows: Reflect.apply(EXTRACTORS[extractor], undefined, values),
    code: `${extractor}(${values.map((value) => literal(value, '  ')).join(', ')})`,
  };
}

/** A field and its text, by which the row of headings is told from the data. */
export const headingMark = ({ headings = {} }: Reading): [string, string] | undefined =>
  Object.entries(headings).find(([, text]) => text !== '');
