import type { Expectation, Row, TableOptions } from '../table.ts';
import { type Lines, linesOf } from '../text/lines.ts';
import { delimitedRows, NO_DELIMITER } from './delimited.ts';
import { findHeader, SAMPLE_ROWS } from './header.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** Blanks Excel's `sep=;` line, and returns the delimiter that it names. */
export function takeSeparatorLine(lines: Lines | undefined): string | undefined {
  const separator = /^"?sep=([^\r\n])"?[,;\t]*\s*$/i.exec(lines?.texts[0] ?? '')?.[1];
  if (lines && separator) lines.texts[0] = '\n';
  return separator;
}

export function namedDelimiter(name: string | undefined): string | undefined {
  const delimiter = name?.replace(/^(?:tab|\\t)$/, '\t');
  if (delimiter === undefined || delimiter.length === 1) return delimiter;
  throw new Error('--delimiter takes one character, or the word tab.');
}

/** The delimiter that reveals a header, or else the one that splits most lines alike. */
export function findDelimiter(head: Lines, options: TableOptions, expected: Expectation): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = delimitedRows(head, delimiter);
    const header = options.header === false ? undefined : rows[findHeader(rows, expected)];
    const width = (header ?? rows.at(-1))?.cells.length ?? 0;
    const agreeing = width > 1 ? rows.filter(({ cells }) => cells.length === width).length / rows.length : 0;
    return { delimiter, rows, header, width, agreeing };
  }).sort((a, b) => b.agreeing - a.agreeing || b.width - a.width);

  const revealing = trials.find(({ header, width }) => header && width > 1);
  if (revealing?.header) {
    // In "id, name, town" the space is part of the delimiter, if every row has it.
    const spaced = `${revealing.delimiter} `;
    const isSpaced = revealing.header.cells.slice(1).every((cell) => cell.startsWith(' '));
    const fits = (row: Row): boolean =>
      row.line < (revealing.header?.line ?? 0) || row.cells.length === revealing.width;
    return isSpaced && delimitedRows(head, spaced).every(fits) ? spaced : revealing.delimiter;
  }
  const [best] = trials;
  if (
    !best ||
    best.agreeing < 0.8 ||
    best.rows.slice(0, 1).some(({ cells }) => cells.length === 1 && expected.isHeader(cells))
  )
    return NO_DELIMITER;
  const isProse =
    best.delimiter === ',' &&
    best.rows.every(({ cells }) => cells.slice(1).every((cell) => /^ \D/.test(cell)));
  const isSurelyTable = options.format === 'csv' || options.header === false || expected.hasColumns;
  return isProse && !isSurelyTable ? NO_DELIMITER : best.delimiter;
}

/** A whole text's rows that are not empty, the header among them. Without a delimiter, it is found. */
export function readDelimited(
  text: string,
  options: { delimiter?: string; isHeader?: Expectation['isHeader'] } = {},
): { delimiter: string; rows: Row[] } {
  const lines = linesOf(text);
  const separator = takeSeparatorLine(lines);
  const head = { first: 1, texts: lines.texts.slice(0, SAMPLE_ROWS) };
  const delimiter =
    namedDelimiter(options.delimiter) ??
    separator ??
    findDelimiter(head, { format: 'csv' }, { isHeader: options.isHeader ?? (() => false) });
  return {
    delimiter: delimiter === NO_DELIMITER ? ',' : delimiter.charAt(0),
    rows: delimitedRows(lines, delimiter),
  };
}
