import { type Range, utils } from '@e965/xlsx';
import type { Row, SheetContent, WorkbookSource } from '../table.ts';

/** Where the rows of a list go in the sheet that they came from. Lines count from 1. */
export class Placement {
  /** The last line of the heading, which stays; 0 if the list has none. */
  readonly headerLine: number;
  /** Where the headings of added columns go; 0 if nowhere. */
  readonly newHeaderLine: number;
  readonly lastLine: number;
  readonly newLastLine: number;
  readonly width: number;
  readonly newWidth: number;
  /** False if every row is still there, in its old order. Each then keeps its line, and nothing that points at it changes. */
  readonly movesRows: boolean;
  readonly dropsRows: boolean;
  /** The rows to be written, by their new lines. */
  readonly rows: Map<number, Row>;
  readonly #newLines: Map<number, number>;

  constructor({ sheet, headerLine }: WorkbookSource, { header, rows }: SheetContent) {
    const old = sheet.rows.filter(({ line }) => line > headerLine);
    this.width = sheet.rows[0]?.cells.length ?? 0;
    this.newWidth = header.length;
    this.headerLine = headerLine;
    this.newHeaderLine = headerLine || Number(this.newWidth > this.width);
    this.movesRows =
      this.newHeaderLine !== headerLine ||
      rows.length !== old.length ||
      rows.some(({ line }, place) => line !== old[place]?.line);
    const lineOf = (row: Row, place: number): number =>
      this.movesRows ? this.newHeaderLine + 1 + place : row.line;
    this.rows = new Map(rows.map((row, place) => [lineOf(row, place), row]));
    this.#newLines = new Map(rows.map((row, place) => [row.line, lineOf(row, place)]));
    this.dropsRows = old.some(({ line }) => !this.#newLines.has(line));
    this.lastLine = old.at(-1)?.line ?? headerLine;
    this.newLastLine = this.movesRows ? this.newHeaderLine + rows.length : this.lastLine;
  }

  /** Undefined for a line that is left out. */
  newLine(line: number): number | undefined {
    const isOutside = line <= this.headerLine || line > Math.max(this.lastLine, this.newLastLine);
    return !this.movesRows || isOutside ? line : this.#newLines.get(line);
  }

  /** Whether a range, such as A2:A4, holds some rows of the list and not others, so that it matters which go there. */
  splitsList(range: string): boolean {
    const { s: first, e: last } = utils.decode_range(range);
    const isAll = first.r <= this.headerLine && last.r + 1 >= this.lastLine;
    return !isAll && last.r + 1 > this.headerLine && first.r < this.lastLine;
  }

  /** A filter's or a table's range, made to fit the new rows and to take in the added columns that adjoin it. */
  fit(range: string): Range {
    const { s: first, e: last } = utils.decode_range(range);
    if (first.r + 1 !== this.headerLine) return { s: first, e: last };
    return {
      s: first,
      e: {
        c: last.c + 1 === this.width ? this.newWidth - 1 : last.c,
        // A table needs one row under its heading.
        r: this.movesRows ? Math.max(this.newLastLine - 1, this.headerLine) : last.r,
      },
    };
  }
}
