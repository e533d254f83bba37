import { utils } from '@e965/xlsx';
import type { WorkbookChange } from '../faults.ts';
import type { Row, Sheet, SheetContent } from '../table.ts';
import { address, type CellMaker, cellsOfRow } from './cells.ts';
import { copyFormula, type FormulaScope, moveFormula } from './formulas.ts';
import type { Placement } from './placement.ts';
import { changed, type Element, element, findElement, findElements } from './xml.ts';

export interface RowContext {
  sheet: Sheet;
  content: SheetContent;
  placement: Placement;
  scope: FormulaScope;
  maker: CellMaker;
  changes: Set<WorkbookChange>;
}

interface SharedFormula {
  formula: string;
  column: number;
  line: number;
}

/** Writes the rows of a sheet again. A cell whose text is unchanged is copied, with its type, style and formula. */
export class SheetRows {
  /** Whether a cell that formulas may use has new text. */
  hasEdits = false;
  readonly #context: RowContext;
  readonly #oldRows = new Map<number, Element>();
  readonly #oldTexts: Map<number, string[]>;
  readonly #shared = new Map<string | undefined, SharedFormula>();

  constructor(sheetData: string, context: RowContext) {
    this.#context = context;
    this.#oldTexts = new Map(context.sheet.rows.map(({ line, cells }) => [line, cells]));
    let line = 0;
    for (const row of findElements(sheetData, 'row')) {
      line = Number(row.attributes.r ?? line + 1);
      this.#oldRows.set(line, row);
      for (const { attributes, inner } of row.inner.includes(' ref=') ? findElements(row.inner, 'f') : []) {
        if (attributes.t !== 'shared' || !attributes.ref) continue;
        const column = cellsOfRow(row).findIndex((cell) => {
          const formula = findElement(cell?.inner ?? '', 'f');
          return formula?.attributes.si === attributes.si;
        });
        this.#shared.set(attributes.si, { formula: inner, column, line });
      }
    }
  }

  /** The XML of each row, from the top. */
  *[Symbol.iterator](): Generator<string> {
    const { placement } = this.#context;
    const staying = new Set([...this.#oldRows.keys()].filter((line) => placement.newLine(line) === line));
    const lines = new Set([...staying, ...placement.rows.keys(), placement.newHeaderLine]);
    lines.delete(0);
    for (const line of [...lines].sort((a, b) => a - b)) {
      const row = placement.rows.get(line);
      const old = this.#oldRows.get(row?.line ?? (staying.has(line) ? line : 0));
      const isHeader = line === placement.newHeaderLine;
      if (isHeader) yield this.#heading(line, placement.headerLine > 0 ? old : undefined);
      else
        yield row ? this.#listRow(line, old, row) : this.#row(line, old, this.#copies(line, cellsOfRow(old)));
    }
  }

  #row(line: number, old: Element | undefined, cells: string[], more = {}): string {
    return element('row', { ...old?.attributes, r: line, spans: undefined, ...more }, cells.join(''));
  }

  #copies(line: number, cells: (Element | undefined)[]): string[] {
    return cells.map((cell, column) => (cell ? this.#copy(cell, column, line) : ''));
  }

  /** Added headings look like the last one that was there. */
  #heading(line: number, old: Element | undefined): string {
    const { content, placement, maker } = this.#context;
    const oldCells = cellsOfRow(old);
    const cells = this.#copies(line, oldCells);
    const style = oldCells.slice(0, placement.width).findLast(Boolean)?.attributes.s;
    for (let column = old ? placement.width : 0; column < placement.newWidth; column++)
      cells[column] = maker.make(address(column, line), content.header[column] ?? '', style);
    return this.#row(line, old, cells);
  }

  #listRow(line: number, old: Element | undefined, row: Row): string {
    const { content, placement, maker, changes } = this.#context;
    const oldCells = cellsOfRow(old);
    const oldTexts = this.#oldTexts.get(row.line) ?? [];
    const cells = Array.from({ length: Math.max(oldCells.length, row.cells.length) }, (_, column) => {
      const [cell, text] = [oldCells[column], row.cells[column] ?? ''];
      const isSame = text === (oldTexts[column] ?? '');
      // Under a merged cell there is text but no value, and once the rows move each needs its own.
      if (isSame && (cell?.inner || text === '' || !placement.movesRows))
        return cell ? this.#copy(cell, column, row.line, line) : '';
      if (!isSame && column < placement.width) this.hasEdits = true;
      if (cell?.inner.includes('<f')) changes.add('formulas-replaced');
      return maker.make(
        address(column, line),
        text,
        cell?.attributes.s,
        content.typedCells[column]?.get(text),
      );
    });
    if (!placement.movesRows) return this.#row(line, old, cells);
    if (/1|true/.test(old?.attributes.hidden ?? '')) changes.add('rows-shown');
    return this.#row(line, old, cells, { hidden: undefined, outlineLevel: undefined, collapsed: undefined });
  }

  /** `to` is given for a row of the list, which may have moved. */
  #copy(cell: Element, column: number, from: number, to?: number): string {
    const { placement, scope, changes } = this.#context;
    const r = address(column, to ?? from);
    const old = findElement(cell.inner, 'f');
    if (!old) return changed(cell, { r });
    const withFormula = (xml: string): string =>
      cell.inner.slice(0, old.start) + xml + cell.inner.slice(old.end);

    // The cell that holds a shared formula may move or be replaced, so each gets its own.
    const shared = old.attributes.t === 'shared' ? this.#shared.get(old.attributes.si) : undefined;
    const formula = shared
      ? copyFormula(shared.formula, from - shared.line, column - shared.column)
      : old.inner;
    const own = shared ? { t: undefined, si: undefined, ref: undefined } : {};
    if (to === undefined || !placement.movesRows)
      return changed(cell, { r }, withFormula(changed(old, own, formula)));

    const area = shared ? undefined : old.attributes.ref;
    const moved = area && !isOneCell(area) ? undefined : moveFormula(formula, from, to, scope);
    if (moved) return changed(cell, { r }, withFormula(changed(old, { ...own, ref: area && r }, moved)));
    changes.add('formulas-to-values');
    return changed(cell, { r, cm: undefined }, withFormula(''));
  }
}

const isOneCell = (range: string): boolean => !utils.encode_range(utils.decode_range(range)).includes(':');
