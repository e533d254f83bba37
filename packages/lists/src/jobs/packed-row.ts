import type { Row } from '@litesets/tables';

/** Tabs and line ends divide the text, and UTF-8 cannot hold a lone surrogate. */
const NEEDS_ESCAPE = /[\t\n\ud800-\udfff]/;
const needsEscape = (cell: string): boolean => NEEDS_ESCAPE.test(cell);

/** A row as one line of text, which can be stored, posted and passed over at a fraction of what JSON costs. */
export function packRow(row: Row): string {
  const { line, cells, json, problem } = row;
  const isPlain = json === undefined && problem === undefined && cells.length > 0 && !cells.some(needsEscape);
  return isPlain ? `${line}\t${cells.join('\t')}` : JSON.stringify(row);
}

export function unpackRow(text: string): Row {
  if (text.startsWith('{')) return JSON.parse(text);
  const cells = text.split('\t');
  return { line: Number(cells.shift()), cells };
}

export const packRows = (rows: Row[]): string => rows.map(packRow).join('\n');
export const unpackRows = (text: string): Row[] => (text === '' ? [] : text.split('\n').map(unpackRow));

/** Rows as they were read, or packed if a helper took them: as one text they wait at no cost to the garbage collector. */
export type HeldRows = Row[] | string;

export const rowsOf = (held: HeldRows): Row[] => (typeof held === 'string' ? unpackRows(held) : held);
