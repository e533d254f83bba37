import { utils } from '@e965/xlsx';
import { InputError } from '../faults.ts';
import type { TypedCell } from '../table.ts';
import { DAYS_TO_1904, showsDay } from './cell-text.ts';
import type { Styles } from './styles.ts';
import { changed, type Element, element, escapeText, findElement, findElements } from './xml.ts';

const MAX_CELL_LENGTH = 32_767;
const [NARROWEST, WIDEST] = [8, 60];
/** How many of the first rows decide the width of a column. */
const MEASURED_ROWS = 1000;

/** Such as B2. Columns count from 0, and lines from 1. */
export const address = (column: number, line: number): string => `${utils.encode_col(column)}${line}`;

/** The cells of a row, by column. A cell with no address follows the one before it. */
export function cellsOfRow(row: Element | undefined): (Element | undefined)[] {
  const cells: Element[] = [];
  for (const cell of findElements(row?.inner ?? '', 'c'))
    cells[cell.attributes.r ? utils.decode_cell(cell.attributes.r).c : cells.length] = cell;
  return cells;
}

/** Makes cells that the workbook did not have. Text is stored as a string, which no spreadsheet runs as a formula. */
export class CellMaker {
  readonly #styles: Styles;
  readonly #date1904: boolean;

  constructor(styles: Styles, date1904: boolean) {
    this.#styles = styles;
    this.#date1904 = date1904;
  }

  /** It looks like a cell in `style`. With `typed`, it is that number or date, and not text. */
  make(at: string, text: string, style?: string, typed?: TypedCell): string {
    if (text === '') return style ? element('c', { r: at, s: style }) : '';
    if (text.length > MAX_CELL_LENGTH)
      throw new InputError(
        `Cell ${at} would hold more than the ${MAX_CELL_LENGTH} characters that a workbook allows. Write a .csv file instead.`,
        { code: 'cell-too-long', cell: at, limit: MAX_CELL_LENGTH },
      );
    // With the text format, 007 and =A1 stay text even after someone edits the cell.
    const s = this.#styles.withFormat(style, typed?.format ?? '@');
    if (!typed)
      return element(
        'c',
        { r: at, s, t: 'inlineStr' },
        `<is><t xml:space="preserve">${escapeText(text)}</t></is>`,
      );
    const value = Number(typed.value) - (this.#date1904 && showsDay(typed.format) ? DAYS_TO_1904 : 0);
    return element(
      'c',
      { r: at, s, t: typeof typed.value === 'boolean' ? 'b' : undefined },
      `<v>${value}</v>`,
    );
  }
}

/** Gives each column from `first` on the width of its text. `xml` is the part of a sheet that stands before its rows. */
export function withWidths(xml: string, grid: readonly (readonly string[])[], first: number): string {
  const widths: number[] = [];
  for (const cells of grid.slice(0, MEASURED_ROWS))
    for (let column = first; column < cells.length; column++)
      widths[column - first] = Math.max(widths[column - first] ?? NARROWEST, cells[column]?.length ?? 0);
  if (widths.length === 0) return xml;
  const old = findElement(xml, 'cols');
  const kept = findElements(old?.inner ?? '', 'col')
    .filter(({ attributes }) => Number(attributes.min) <= first)
    .map((column) => changed(column, { max: Math.min(Number(column.attributes.max), first) }));
  const added = widths.map((width, index) => {
    const number = first + index + 1;
    return element('col', { min: number, max: number, width: Math.min(width, WIDEST) + 2, customWidth: 1 });
  });
  const columns = element('cols', {}, [...kept, ...added].join(''));
  return old ? xml.slice(0, old.start) + columns + xml.slice(old.end) : xml + columns;
}
