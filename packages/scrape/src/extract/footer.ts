// Leaves out the total and the notes under a table.
import { readNumber } from '@litesets/tables';
import type { Page } from '../source.ts';

/** What stands under the rows of a table. */
export interface FooterOption {
  /**
   * The first words of the total or the notes under the table, such as 'Total', or else how many rows they take.
   * They are left out, and listed in rejects.csv.
   */
  footer?: string | number;
}

/** A footer is looked for among this many last rows. */
export const MAX_FOOTER_ROWS = 50;

const TOTAL =
  /^(?:(?:grand |sub-? ?)?totals?|totaux|totale|totaal|totalt|sum|summe|suma|gesamt|insgesamt|iomlán|razem|celkem|yhteensä|итого|всего|合計|合计|总计|average|mean)(?!\p{L})/iu;

export const isTotalLabel = (text: string): boolean => TOTAL.test(text);

/** The cells that hold something. A text that spans the row counts once. */
export function filledCells(cells: string[]): string[] {
  const filled = cells.filter((cell) => cell.trim() !== '');
  const isSpan = filled.every((cell) => cell === filled[0]) && /\p{L}{2}.* /u.test(filled[0] ?? '');
  return isSpan ? filled.slice(0, 1) : filled;
}

function startsWithWords(cells: string[], words: string): boolean {
  const [label = ''] = filledCells(cells);
  return label.startsWith(words) && !/^\p{L}{2}$/u.test(label.slice(words.length - 1, words.length + 1));
}

function looksLikeData(cells: string[], width: number): boolean {
  const filled = filledCells(cells);
  const hasNumber = filled.slice(1).some((cell) => readNumber(cell, '.') ?? readNumber(cell, ','));
  return filled.length > width / 2 && hasNumber && !isTotalLabel(filled[0] ?? '');
}

/** Where the footer starts among the last rows. It throws where a row would otherwise land on the wrong side. */
export function footerStart(last: string[][], footer: string | number, width: number): number {
  if (typeof footer === 'number') return Math.max(0, last.length - footer);
  let start = last.findLastIndex((cells) => startsWithWords(cells, footer));
  if (start < 0) {
    const [label = '', ...more] = filledCells(last.at(-1) ?? []);
    if (isTotalLabel(label) || (label !== '' && more.length === 0 && width > 1))
      throw new Error(
        `No row starts with "${footer}", and the last row, "${label}", looks like a total or a note. Change or remove the option \`footer\` (--footer).`,
      );
    return last.length;
  }
  // As with Note 1 and Note 2.
  const isNoteAbove = (cells: string[] = []): boolean =>
    startsWithWords(cells, footer) && filledCells(cells).length === 1;
  while (isNoteAbove(last[start - 1])) start--;
  const data = last.slice(start + 1).find((cells) => looksLikeData(cells, width));
  if (data)
    throw new Error(
      `The row "${filledCells(data).join(', ')}" looks like data, but stands under the footer "${footer}". Change the option \`footer\` (--footer), or give it the number of rows to leave out.`,
    );
  return start;
}

export function assertFooter({ footer }: FooterOption): void {
  const isValid =
    typeof footer === 'string' ? footer !== '' : Number.isInteger(footer) && Number(footer) >= 0;
  if (footer !== undefined && !isValid)
    throw new Error("The option `footer` takes the footer's first words, or its number of rows.");
}

export function* withoutFooter<Row>(
  rows: Iterable<Row>,
  { footer }: FooterOption,
  table: { width: number; cellsOf(row: Row): string[] },
  page: Page,
): Generator<Row> {
  if (footer === undefined) return yield* rows;
  const held = typeof footer === 'number' ? footer : MAX_FOOTER_ROWS;
  const last: Row[] = [];
  for (const row of rows) if (last.push(row) > held) yield last.shift() as Row;
  const start = footerStart(last.map(table.cellsOf), footer, table.width);
  yield* last.slice(0, start);
  for (const row of last.slice(start))
    page.leaveOut?.(filledCells(table.cellsOf(row)).join(', '), 'under the table');
}
