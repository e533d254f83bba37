import { childElements, type Element } from './elements.ts';
import type { GridRow } from './grid.ts';
import { cellText, seenText } from './text.ts';

const MAX_HEAD_ROWS = 20;

/** Only `th` cells have text. A lone `th` before empty cells heads its row, and no column. */
export function looksLikeHeadings({ cells }: GridRow): boolean {
  if (cells.some((cell) => cell?.name === 'td' && cellText(cell) !== '')) return false;
  return cells.at(-1)?.name === 'th' || cells.filter((cell) => cell?.name === 'th').length > 1;
}

/** The text of a row that is one cell: a `th`, or a `td` across the table. */
export function banner({ cells, group }: GridRow, width: number): string {
  const [cell] = cells;
  if (!cell || width < 2 || group === 'tfoot' || cells.some((other) => other !== cell)) return '';
  return cell.name === 'th' || cells.length === width ? seenText(cell) : '';
}

/** The heading rows at the top, and the banners above them. */
export function findHead(rows: Iterable<GridRow>, width: number): { titles: GridRow[]; headings: GridRow[] } {
  const titles: GridRow[] = [];
  const headings: GridRow[] = [];
  for (const row of rows) {
    const last = headings.at(-1);
    const isBanner = banner(row, width) !== '';
    if (isBanner && !last) titles.push(row);
    else if (isBanner || (last && last.group !== row.group)) return { titles, headings };
    else if (row.group === 'thead' || looksLikeHeadings(row)) headings.push(row);
    else return { titles, headings };
    if (titles.length + headings.length > MAX_HEAD_ROWS) break;
  }
  // Without a thead, a table of nothing but `th` cells has one row of headings.
  return { titles, headings: headings[0]?.group === 'thead' ? headings : headings.slice(0, 1) };
}

const isBold = (cell: Element): boolean =>
  childElements(cell).some(
    (child) => /^(?:b|strong|h\d)$/.test(child.name) && seenText(child) === seenText(cell),
  );

/**
 * The banners that head the rows under them. A plain `td` across the table is as often a remark on the
 * row above, so it counts only in a table where one comes before any data, and never as the last row.
 */
export function findSections(rows: Iterable<GridRow>, width: number): Set<Element> {
  const sections = new Set<Element>();
  let hasData = false;
  let plainCounts = false;
  let pending: Element | undefined;
  for (const row of rows) {
    if (pending && row.group !== 'tfoot') sections.add(pending);
    pending = undefined;
    const cell = banner(row, width) === '' ? undefined : row.cells[0];
    if (!cell) hasData ||= row.group !== 'thead' && !looksLikeHeadings(row);
    else if (cell.name === 'th') sections.add(row.element);
    else {
      plainCounts ||= !hasData;
      if (plainCounts || isBold(cell)) pending = row.element;
    }
  }
  return sections;
}
