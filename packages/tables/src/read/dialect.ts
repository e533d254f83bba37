import { InputError } from '../faults.ts';
import type { Expectation, Row, TableOptions } from '../table.ts';
import { type Lines, linesOf } from '../text/lines.ts';
import {
  type Comments,
  type Dialect,
  delimitedRows,
  isComment,
  NO_DELIMITER,
  type TextRow,
  WHITESPACE,
} from './delimited.ts';
import { findHeader, SAMPLE_ROWS } from './header.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** Blanks Excel's `sep=;` line, and returns the delimiter that it names. */
export function takeSeparatorLine(lines: Lines | undefined): string | undefined {
  const separator = /^"?sep=([^\r\n])"?[,;\t]*\s*$/i.exec(lines?.texts[0] ?? '')?.[1];
  if (lines && separator) lines.texts[0] = '\n';
  return separator;
}

export const sampleRows = (head: Lines, dialect: Dialect): Row[] => [...delimitedRows([head], dialect)];

export function namedDelimiter(name: string | undefined): string | undefined {
  const delimiter = name?.replace(/^(?:tab|\\t)$/, '\t');
  if (delimiter === undefined || delimiter.length === 1) return delimiter;
  throw new InputError('--delimiter takes one character, or the word tab.', {
    code: 'bad-delimiter',
    option: 'delimiter',
  });
}

/** Under `id, name, town` a space may follow each delimiter. If only that makes the rows fit, it must. */
function spacedDialect(head: Lines, delimiter: string, header: Row): Dialect {
  if (!header.cells.slice(1).every((cell) => cell.startsWith(' '))) return { delimiter };
  const fits = (dialect: Dialect): boolean =>
    sampleRows(head, dialect).every(
      ({ line, cells }) => line < header.line || cells.length === header.cells.length,
    );
  const [loose, strict] = [{ delimiter, isSpaced: true }, { delimiter: `${delimiter} ` }];
  return !fits(loose) && fits(strict) ? strict : loose;
}

/** The delimiter that reveals a header, or else the one that splits most lines alike. */
export function findDialect(head: Lines, options: TableOptions, expected: Expectation): Dialect {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = sampleRows(head, { delimiter });
    const header = options.header === false ? undefined : rows[findHeader(rows, expected)];
    const width = (header ?? rows.at(-1))?.cells.length ?? 0;
    const agreeing = width > 1 ? rows.filter(({ cells }) => cells.length === width).length / rows.length : 0;
    return { delimiter, rows, header, width, agreeing };
  }).sort((a, b) => b.agreeing - a.agreeing || b.width - a.width);

  const revealing = trials.find(({ header, width }) => header && width > 1);
  if (revealing?.header) return spacedDialect(head, revealing.delimiter, revealing.header);
  const [best] = trials;
  if (
    !best ||
    best.agreeing < 0.8 ||
    best.rows.slice(0, 1).some(({ cells }) => cells.length === 1 && expected.isHeader(cells) === true)
  )
    return { delimiter: NO_DELIMITER };
  const isProse =
    best.delimiter === ',' &&
    best.rows.every(({ cells }) => cells.slice(1).every((cell) => /^ \D/.test(cell)));
  const isSurelyTable = options.format === 'csv' || options.header === false || expected.hasColumns;
  return { delimiter: isProse && !isSurelyTable ? NO_DELIMITER : best.delimiter };
}

function firstLines(lines: Iterable<Lines>, comment: string | undefined): Lines {
  const texts: string[] = [];
  for (const batch of lines) {
    texts.push(...batch.texts.filter((text) => !isComment(text, { comment })));
    if (texts.length >= SAMPLE_ROWS) break;
  }
  return { first: 1, texts: texts.slice(0, SAMPLE_ROWS) };
}

/** A whole text's rows that are not empty, the header among them. Without a delimiter, it is found. */
export function readDelimited(
  text: string,
  options: Comments & { delimiter?: string; trim?: boolean; isHeader?: Expectation['isHeader'] } = {},
): { delimiter: string; rows: Iterable<TextRow> } {
  const { trim, comment, inlineComments, isHeader = () => false } = options;
  const [start = { first: 1, texts: [] }] = linesOf(text);
  const separator = takeSeparatorLine(start);
  function* lines(): Generator<Lines> {
    for (const batch of linesOf(text)) yield batch.first === 1 ? start : batch;
  }
  const named =
    options.delimiter === WHITESPACE ? WHITESPACE : (namedDelimiter(options.delimiter) ?? separator);
  const dialect = named
    ? { delimiter: named }
    : findDialect(firstLines(lines(), comment), { format: 'csv' }, { isHeader });
  return {
    delimiter: named ?? (dialect.delimiter === NO_DELIMITER ? ',' : dialect.delimiter.charAt(0)),
    rows: { [Symbol.iterator]: () => delimitedRows(lines(), { ...dialect, trim, comment, inlineComments }) },
  };
}
