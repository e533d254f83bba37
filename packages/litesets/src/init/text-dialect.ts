// Finds how delimited text is written: its delimiter and its comments.
import type { CsvOptions } from '@litesets/scrape';
import { readDelimited, type TextRow, WHITESPACE } from '@litesets/tables';
import { hasHeader } from './header.ts';
import type { Hints } from './options.ts';
import { isValue, mostly, valueColumns, widthOf } from './shapes.ts';

export type TextDialect = Pick<CsvOptions, 'comment' | 'inlineComments'> & { delimiter: string };

const SAMPLE_ROWS = 200;
const COMMENT_MARKS = ['#', '//'];

function sampleOf(rows: Iterable<TextRow>): string[][] {
  const sample: string[][] = [];
  for (const { cells } of rows) if (cells.length > 0 && sample.push(cells) === SAMPLE_ROWS) break;
  return sample;
}

/** Columns that are lined up with spaces. A list of names has spaces too, but no column of numbers. */
function isLinedUp(text: string, comment?: string): boolean {
  const sample = sampleOf(readDelimited(text, { delimiter: WHITESPACE, comment, inlineComments: true }).rows);
  const width = widthOf(sample);
  const isGrid = sample.length > 2 && width > 1 && sample.every((cells) => cells.length === width);
  return (
    isGrid && (valueColumns(sample).length > 1 || (sample.flat().some(isValue) && /\S {2,}\S/.test(text)))
  );
}

/** As in `1,5;2,25`, where both marks split every line alike. */
const hasDecimalCommas = (sample: string[][]): boolean =>
  sample.length > 0 &&
  sample.map((cells) => cells.join(',')).every((line) => line.includes(';') && !/\D,|,\D/.test(line));

function findDelimiter(text: string, comment: string | undefined, isPlainList: boolean): string {
  const read = (isHeader?: (cells: string[]) => boolean): { delimiter: string; sample: string[][] } => {
    const { rows, delimiter } = readDelimited(text, { comment, trim: true, isHeader });
    return { delimiter, sample: sampleOf(rows) };
  };
  const plain = read();
  if (plain.delimiter === ',' && hasDecimalCommas(plain.sample)) return ';';
  if (plain.sample.some((cells) => cells.length > 1)) return plain.delimiter;
  // No delimiter splits most lines alike: a short table under a title, a ragged one, or a list whose commas are text.
  const { delimiter, sample } = read((cells) => cells.length > 1);
  const split = sample.filter((cells) => cells.length > 1);
  const isTable = split.length > sample.length / 2 || (split.length > 1 && hasHeader(split) === true);
  if (isTable && (!isPlainList || delimiter !== ',' || hasHeader(split) !== undefined)) return delimiter;
  if (isLinedUp(text, comment)) return WHITESPACE;
  return /[,;|]/.test(text) ? '\t' : ',';
}

/** The start of a comment, where `mark` starts some. It can also start a heading, or a value such as #ff0000. */
function findComment(text: string, mark: string, delimiter: string): string | undefined {
  const inlineComments = delimiter === WHITESPACE;
  const rows = [...readDelimited(text, { delimiter, comment: mark, inlineComments, trim: true }).rows];
  const comments = rows.flatMap(({ comment, cells }, index) =>
    comment && cells.length === 0 ? { comment, index } : [],
  );
  const data = sampleOf(rows);
  const fitsTable = (line: string): boolean =>
    sampleOf(readDelimited(line, { delimiter }).rows)[0]?.length === widthOf(data);
  const isSpaced = (line: string): boolean => !/^[\p{L}\p{N}]/u.test(line.slice(mark.length));

  const [first, ...more] = comments;
  if (!first || data.length === 0) return undefined;
  const isHeadings = first.index === 0 && widthOf(data) > 1 && fitsTable(first.comment) && !hasHeader(data);
  if (isHeadings && more.length === 0) return undefined;
  const top = rows.findIndex(({ cells }) => cells.length > 0);
  const values = comments.filter(
    ({ comment, index }) => index > top && !isSpaced(comment) && fitsTable(comment),
  );
  if (values.length === 0) return mark;
  if (!comments.some(({ comment }) => comment.startsWith(`${mark} `))) return undefined;
  // In a file that has comments, a few such lines are rows that were commented out.
  return values.length < data.length / 5 ? mark : `${mark} `;
}

/** Whether rows end in comments, and the mark stands nowhere else, as it would in "Flat #4". */
function hasInlineComments(text: string, comment: string, delimiter: string): boolean {
  const { rows } = readDelimited(text, { delimiter, comment, inlineComments: true });
  const data = [...rows].filter(({ cells }) => cells.length > 0);
  const found = data.filter((row) => row.comment);
  const isSetApart = ({ cells }: TextRow): boolean =>
    delimiter === WHITESPACE || /(?:^|\s)$/.test(cells.at(-1) ?? '');
  const isSpaced = ({ comment: said = '' }: TextRow): boolean =>
    /^(?:\s|$)/.test(said.slice(comment.trim().length));
  return found.every(isSpaced) && (mostly(found, isSetApart) || found.length > data.length * 0.9);
}

export function findTextDialect(text: string, hints: Hints, isPlainList: boolean): TextDialect {
  const starts = (mark: string): boolean => new RegExp(`^ *${mark}`, 'm').test(text);
  const delimiterWith = (comment?: string): string =>
    hints.delimiter ?? findDelimiter(text, comment, isPlainList);
  const mark = hints.comment === undefined ? COMMENT_MARKS.find(starts) : undefined;
  const comment = hints.comment || (mark && findComment(text, mark, delimiterWith(mark)));
  const delimiter = delimiterWith(comment);
  const inlineComments = hints.inlineComments ?? (comment && hasInlineComments(text, comment, delimiter));
  return { delimiter, comment, inlineComments: inlineComments || undefined };
}

/** The names in a comment just above the first row, such as `#code,name` or `# Fields: code; name`. */
export function namesInComment(rows: TextRow[], delimiter: string, width: number): string[] | undefined {
  const top = rows.findIndex(({ cells }) => cells.length > 0);
  const line = rows[top - 1]?.comment?.replace(/^[^\p{L}@]+(?:(?:fields|columns|format):)?/iu, '') ?? '';
  const names = sampleOf(readDelimited(line, { delimiter, trim: true }).rows)[0]?.filter(Boolean) ?? [];
  const areNames = names.every((name) => /^\p{L}[^:.]{0,60}$/u.test(name));
  return width > 1 && names.length === width && areNames ? names : undefined;
}
