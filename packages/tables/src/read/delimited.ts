import { isBlank, type Row } from '../table.ts';
import { type Lines, MAX_LINE_LENGTH, withoutLineEnd } from '../text/lines.ts';

const MAX_LINES_IN_RECORD = 1000;

/** For one column. Text never holds it, so a comma in "Murphy, Ann" stays in the cell. */
export const NO_DELIMITER = '\0';

/** In place of a delimiter: any run of spaces and tabs, as in a table whose columns are lined up. */
export const WHITESPACE = 'whitespace';

export interface Comments {
  /** A line that starts with this text is a comment. */
  comment?: string;
  /** Whether that text also starts a comment later in a line, outside quotes. */
  inlineComments?: boolean;
}

/** A line that is only a comment has no cells. */
export interface TextRow extends Row {
  comment?: string;
}

export interface Dialect extends Comments {
  delimiter: string;
  /** As in `id, name, town`: a space after the delimiter is no part of the cell. */
  isSpaced?: boolean;
  /** Trims the cells that are not quoted. */
  trim?: boolean;
}

/** `stray`: a quote opens a cell and nothing closes it. `unfinished`: the next lines may. */
type Outcome = { cells: string[]; lineCount: number; comment?: string } | 'stray' | 'unfinished';

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function pastSpaces(text: string, from: number, delimiter: string): number {
  let at = from;
  while (text[at] === ' ' && delimiter !== ' ') at++;
  return at;
}

function plainCell(text: string, position: number, { isSpaced, trim }: Dialect): string {
  if (trim) return text.trim();
  return isSpaced && position > 0 && text[0] === ' ' ? text.slice(1) : text;
}

/** Where the mark is "# ", its space stands for any white space, and for the end of the line. */
export const isComment = (line: string, { comment }: Comments): boolean =>
  Boolean(comment) &&
  line
    .replace(/^ +/, '')
    .replace(/\s/g, ' ')
    .startsWith(comment as string);

const commentStart = (text: string, from: number, { comment, inlineComments }: Comments): number =>
  comment && inlineComments ? text.indexOf(comment, from) : -1;

/**
 * The record that starts at `texts[start]`. CSV libraries let one stray quote swallow the rest of the file,
 * and split `a, "b, c"` in three.
 */
function splitQuoted(texts: string[], start: number, dialect: Dialect): Outcome {
  const { delimiter } = dialect;
  const cells: string[] = [];
  let text = texts[start] as string;
  let lineCount = 1;
  for (let at = 0; ; ) {
    const open = pastSpaces(text, at, delimiter);
    let after = at;
    let quoted: string | undefined;
    const linesBefore = lineCount;
    if (text[open] === '"') {
      let close = closingQuote(text, open + 1);
      while (close < 0) {
        const next = texts[start + lineCount++];
        if (text.length > MAX_LINE_LENGTH || lineCount > MAX_LINES_IN_RECORD + 1) return 'stray';
        if (next === undefined) return 'unfinished';
        const found = closingQuote(next, 0);
        if (found >= 0) close = text.length + found;
        text += next;
      }
      quoted = text.slice(open + 1, close).replaceAll('""', '"');
      after = close + 1;
    }
    let end = text.indexOf(delimiter, after);
    const mark = commentStart(text, after, dialect);
    const endsInComment = mark >= 0 && (end < 0 || mark < end);
    if (endsInComment) end = mark;
    const tail = end < 0 ? withoutLineEnd(text.slice(after)) : text.slice(after, end);
    if (quoted !== undefined && tail.trim() === '') cells.push(quoted);
    else if (lineCount > linesBefore) return 'stray';
    else cells.push(plainCell(text.slice(at, after) + tail, cells.length, dialect));
    if (endsInComment) return { cells, lineCount, comment: text.slice(end).trim() };
    if (end < 0) return { cells, lineCount };
    at = end + delimiter.length;
  }
}

function splitPlain(text: string, dialect: Dialect): string[] {
  const cells = withoutLineEnd(text).split(dialect.delimiter);
  return dialect.isSpaced || dialect.trim
    ? cells.map((cell, position) => plainCell(cell, position, dialect))
    : cells;
}

function splitAtWhitespace(text: string, dialect: Dialect): Outcome {
  const cells: string[] = [];
  for (const { 0: word, 1: quoted, index } of text.matchAll(/"((?:[^"]|"")*)"(?!\S)|\S+/g)) {
    const mark = quoted === undefined ? commentStart(word, 0, dialect) : -1;
    if (mark > 0) cells.push(word.slice(0, mark));
    if (mark >= 0) return { cells, lineCount: 1, comment: text.slice(index + mark).trim() };
    cells.push(quoted?.replaceAll('""', '"') ?? word);
  }
  return { cells, lineCount: 1 };
}

/** Undefined for a line that `splitPlain` can read. */
function readRecord(texts: string[], start: number, dialect: Dialect): Outcome | undefined {
  const text = texts[start] as string;
  if (isComment(text, dialect)) return { cells: [], lineCount: 1, comment: text.trim() };
  if (dialect.delimiter === WHITESPACE) return splitAtWhitespace(text, dialect);
  return text.includes('"') || dialect.inlineComments ? splitQuoted(texts, start, dialect) : undefined;
}

/** The rows, and the lines of a record that is not complete yet. */
function readLines({ first, texts }: Lines, dialect: Dialect, isLast: boolean): [TextRow[], Lines] {
  const rows: TextRow[] = [];
  let index = 0;
  while (index < texts.length) {
    const text = texts[index] as string;
    const record = readRecord(texts, index, dialect);
    if (record === 'unfinished' && !isLast) break;
    if (typeof record === 'object') {
      const row = { line: first + index, cells: record.cells };
      rows.push(record.comment ? { ...row, comment: record.comment } : row);
      index += record.lineCount;
      continue;
    }
    const row: Row = { line: first + index++, cells: splitPlain(text, dialect) };
    if (record) row.problem = 'a quote is never closed, so it is read as part of the text';
    rows.push(row);
  }
  return [rows, { first: first + index, texts: texts.slice(index) }];
}

/** Takes batch after batch of lines, and at the end none. Gives the rows that they complete, without empty ones. */
function rowReader(dialect: Dialect): (lines?: Lines) => TextRow[] {
  let pending: Lines = { first: 1, texts: [] };
  return (lines) => {
    const texts = pending.texts.concat(lines?.texts ?? []);
    const [rows, rest] = readLines({ first: pending.first, texts }, dialect, !lines);
    pending = rest;
    return rows.filter((row) => !isBlank(row) || row.comment);
  };
}

export function* delimitedRows(source: Iterable<Lines>, dialect: Dialect): Generator<TextRow> {
  const read = rowReader(dialect);
  for (const lines of source) yield* read(lines);
  yield* read();
}

export async function* streamDelimited(
  source: AsyncIterable<Lines>,
  dialect: Dialect,
): AsyncGenerator<Row[]> {
  const read = rowReader(dialect);
  for await (const lines of source) yield read(lines);
  yield read();
}
