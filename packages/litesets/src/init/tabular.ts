// Decides how to read delimited text or a sheet, and says what it decided.
import { isDeepStrictEqual } from 'node:util';
import {
  type CsvOptions,
  filledCells,
  headingsOf,
  type Inspected,
  joinHeadings,
  sheetRows,
} from '@litesets/scrape';
import { type Row, readDelimited, type TextRow, WHITESPACE } from '@litesets/tables';
import type { Hints } from './options.ts';
import { type Reading, readWith } from './reading.ts';
import { isWords, mostly, valueColumns, widthOf } from './shapes.ts';
import { findFooter } from './table-footer.ts';
import { findTableTop } from './table-top.ts';
import { findTextDialect, namesInComment, type TextDialect } from './text-dialect.ts';
import { counted, quoted } from './wording.ts';

const SAMPLE_ROWS = 200;

interface Layout {
  /** The names that the extractor is given. */
  columns: string[];
  options: CsvOptions;
  headings?: string[];
  units?: Map<string, string>;
  body: string[][];
  notes: string[];
}

/** `headerByDefault` decides where nothing shows whether the first row holds headings. */
function findLayout(rows: Row[], hints: Hints, headerByDefault: boolean): Layout {
  const top = findTableTop(rows.slice(0, SAMPLE_ROWS + (hints.skip ?? 0)), hints);
  const { start, headerRows, hasUnits } = top;
  const header = top.hasHeader ?? headerByDefault;
  const headEnd = start + (header ? headerRows : 0);
  const headings = header ? joinHeadings(rows.slice(start, headEnd).map(({ cells }) => cells)) : undefined;
  const keys = headingsOf(headings ?? []);
  const units = hasUnits ? rows[headEnd]?.cells : undefined;
  const { footer, kept, notes: footerNotes } = findFooter(rows.slice(headEnd + Number(hasUnits)), hints);
  const line = rows[start]?.line ?? 1;
  const skip = hints.skip ?? (start > 0 ? line - 1 : undefined);

  const repeated = headings && kept.find(({ cells }) => isDeepStrictEqual(cells, headings));
  const notes = [
    repeated &&
      `The headings stand again on line ${repeated.line}, and are kept as a row. Remove them from the file, or reject them in the pipeline.`,
    hints.skip === undefined &&
      start > 0 &&
      `The table starts on line ${line}. Left out: ${counted(start, 'row')} above it, from ${quoted(filledCells(rows[0]?.cells ?? []).join(', '))} on. --skip gives another number of lines, and --header-rows joins rows of headings.`,
    hints.header === undefined &&
      (!header
        ? 'The first row is taken as data; --header makes it the headings.'
        : headerRows > 1
          ? `The headings are joined from ${headerRows} rows; --header-rows gives another number.`
          : start === 0 && 'The first row is taken as the headings; --no-header makes it data.'),
    hints.units === undefined &&
      units &&
      `Left out as units: the row ${quoted(filledCells(units).join(', '))}. --no-units makes it data.`,
  ];
  return {
    // With these, the header is still found when the lines above it grow or shrink.
    columns: skip ? keys.filter((_, column) => headings?.[column]).slice(0, 2) : [],
    options: {
      header: header ? undefined : false,
      skip,
      headerRows: headerRows > 1 ? headerRows : undefined,
      units: hasUnits || undefined,
      footer,
    },
    headings,
    units: units && new Map(keys.map((key, column) => [key, units[column] ?? ''])),
    body: kept.map(({ cells }) => cells),
    notes: [...notes.filter((note) => typeof note === 'string'), ...footerNotes],
  };
}

/** One short row is as likely a damaged one, and so is a row whose words stand under numbers. */
function endsEarlyByDesign(body: string[][], width: number, hasHeadings: boolean): boolean {
  const short = body.filter((cells) => cells.length < width);
  const columns = valueColumns(body.slice(0, SAMPLE_ROWS));
  const isInPlace = (cells: string[]): boolean => !columns.some((column) => isWords(cells[column]));
  const hasLong = hasHeadings && body.some((cells) => cells.slice(width).some(Boolean));
  return short.length > 1 && !hasLong && mostly(short, isInPlace);
}

function findWidths({ headings, body }: Layout, hints: Hints): { options: CsvOptions; notes: string[] } {
  const full = headings?.length ?? widthOf(body);
  const endsEmpty = full > 1 && !headings?.at(-1) && body.every((cells) => !cells[full - 1]);
  const trailingDelimiter = hints.trailingDelimiter ?? endsEmpty;
  const width = full - Number(endsEmpty && headings !== undefined);
  const shortRows = hints.shortRows ?? endsEarlyByDesign(body, width, headings !== undefined);
  const notes = [
    !hints.trailingDelimiter && endsEmpty && 'The delimiter at the end of each line starts no column.',
    !hints.shortRows &&
      shortRows &&
      `${body.filter((cells) => cells.length < width).length} rows end early, and the cells that they lack are null (the option shortRows).`,
  ];
  return {
    options: { shortRows: shortRows || undefined, trailingDelimiter: trailingDelimiter || undefined },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

function dialectNotes(rows: TextRow[], { delimiter, comment }: TextDialect, hints: Hints): string[] {
  const comments = rows.filter((row) => row.comment);
  const inline = comments.filter(({ cells }) => cells.length > 0).length;
  const isSplit = rows.some(({ cells }) => cells.length > 1);
  const marked = rows.slice(1).filter(({ cells }) => cells[0]?.startsWith('#')).length;
  const name = { '\t': 'tabs', [WHITESPACE]: 'white space' }[delimiter] ?? quoted(delimiter);
  return [
    !hints.delimiter &&
      !isSplit &&
      'No delimiter was found, so each line is one value; --delimiter names one.',
    !hints.delimiter &&
      isSplit &&
      delimiter !== ',' &&
      `The cells are divided by ${name}; --delimiter names another.`,
    hints.comment === undefined &&
      comment &&
      `Left out as comments: ${counted(comments.length - inline, 'line')} starting with ${quoted(comment)}. --no-comment keeps them.`,
    hints.comment === undefined &&
      marked > 0 &&
      `Kept as data: ${counted(marked, 'row')} starting with #. --comment '#' leaves them out.`,
    hints.inlineComments === undefined &&
      inline > 0 &&
      `Left out as comments: the end of ${counted(inline, 'row')}. --no-inline-comments keeps them.`,
  ].filter((note) => typeof note === 'string');
}

/** A plain list, of a word a line, has no header unless one shows. */
export function textReading(text: string, hints: Hints, isPlainList: boolean): Reading {
  const dialect = findTextDialect(text, hints, isPlainList);
  const all = [...readDelimited(text, { ...dialect, trim: true }).rows];
  const rows = all.filter(({ cells }) => cells.some(Boolean));
  const width = widthOf(rows.map(({ cells }) => cells));
  const named = namesInComment(all, dialect.delimiter, width);
  const isHeaderless = named || (isPlainList && (width === 1 || dialect.comment));
  const layout = findLayout(rows, hints, !isHeaderless);
  const widths = findWidths(layout, hints);
  const fromComment = layout.headings ? undefined : named;

  const options = { ...dialect, ...layout.options, ...widths.options };
  // A comma goes without saying, unless the first line is not the table's.
  const isPlain = dialect.delimiter === ',' && !hints.delimiter && !options.comment && !options.skip;
  return {
    ...readWith('csvRows', ...(fromComment ?? layout.columns), {
      ...options,
      delimiter: isPlain ? undefined : dialect.delimiter,
    }),
    units: layout.units,
    favoursPoint: dialect.delimiter === ',' && width > 1,
    notes: [
      ...dialectNotes(all, dialect, hints),
      ...layout.notes,
      ...(fromComment ? ['The columns are named after the comment above the first row.'] : []),
      ...widths.notes,
    ],
  };
}

export function sheetReading(page: Inspected, hints: Hints): Reading {
  const { sheet } = hints;
  const rows = sheetRows(page, { sheet, fillMerged: true });
  const hasMerged = !isDeepStrictEqual(rows, sheetRows(page, { sheet }));
  const { columns, options, units, notes } = findLayout(rows, hints, true);
  if (hasMerged)
    notes.push('A cell that is merged downwards counts in each row that it covers (the option fillMerged).');
  return {
    ...readWith('xlsxRows', ...columns, { sheet, ...options, fillMerged: hasMerged || undefined }),
    units,
    favoursPoint: true,
    notes,
  };
}
