import { MAX_TABLE_CELLS } from '../limits.ts';
import { type MarkupNode, textOf } from './text.ts';

const childrenNamed = (node: MarkupNode, ...names: string[]): MarkupNode[] =>
  (node.children ?? []).filter((child) => names.includes(child.name ?? ''));

interface GridRow {
  cells: string[];
  isHeader: boolean;
}

/** Repeats each spanning cell over the rows and columns that it covers. Spans end with their section. */
function sectionGrid(section: MarkupNode, budget: { cells: number }): GridRow[] {
  const rows = childrenNamed(section, 'tr');
  const grid = rows.map(
    (row): GridRow => ({
      cells: [],
      isHeader: section.name === 'thead' || childrenNamed(row, 'td').length === 0,
    }),
  );
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of childrenNamed(row, 'td', 'th')) {
      while (grid[top]?.cells[left] !== undefined) left++;
      const span = (name: string): number =>
        Math.max(1, Number.parseInt(cell.attribs?.[name] ?? '', 10) || 1);
      const width = Math.min(span('colspan'), 1000);
      const covered = grid.slice(top, cell.attribs?.rowspan === '0' ? undefined : top + span('rowspan'));
      budget.cells -= width * covered.length;
      if (budget.cells < 0) throw new Error(`The table has more than the limit of ${MAX_TABLE_CELLS} cells.`);
      const text = textOf(cell);
      for (const { cells } of covered)
        for (let column = left; column < left + width; column++) cells[column] = text;
    }
  });
  return grid.filter(({ cells }) => cells.length > 0);
}

function columnNames(headers: GridRow[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, column) => {
    const heading = [...new Set(headers.map(({ cells }) => cells[column]))].filter(Boolean).join(' ');
    const name = heading === '' || taken.has(heading) ? `${heading} ${column + 1}`.trim() : heading;
    taken.add(name);
    return name;
  });
}

/** One record for each body row, keyed by the headings above it, or by column number where there are none. */
export function tableRecords(table: MarkupNode): Record<string, string>[] {
  const budget = { cells: MAX_TABLE_CELLS };
  const grid = childrenNamed(table, 'thead', 'tbody').flatMap((section) => sectionGrid(section, budget));
  const bodyStart = grid.findIndex(({ isHeader }) => !isHeader);
  if (bodyStart < 0) return [];
  const width = grid.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  if (width * grid.length > MAX_TABLE_CELLS)
    throw new Error(`The table has more than the limit of ${MAX_TABLE_CELLS} cells.`);
  const names = columnNames(grid.slice(0, bodyStart), width);
  return grid
    .filter(({ isHeader }) => !isHeader)
    .map(({ cells }) => Object.fromEntries(names.map((name, column) => [name, cells[column] ?? ''])));
}
