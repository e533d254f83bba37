import { assertAtMost, MAX_COLUMNS } from '../limits.ts';
import { childElements, type Element } from './elements.ts';
import { type GridRow, gridRows, isHiddenRow } from './grid.ts';
import { banner, findHead, findSections, looksLikeHeadings } from './row-kinds.ts';
import { cellText, seenText } from './text.ts';

export interface Table {
  caption: string;
  /** Unique. A column's number stands in for a missing heading. */
  columns: string[];
  hasHeadings: boolean;
  hasSections: boolean;
  hiddenRows: number;
  /** The rows of data, each with the text of the section row that it stands under. */
  rows(): Iterable<[row: GridRow, section: string]>;
}

/** Adds a column's number to a name that is empty or taken. */
export function freeName(name: string, number: number, taken: ReadonlySet<string>): string {
  return name === '' || taken.has(name) ? freeName(`${name} ${number}`.trim(), number, taken) : name;
}

function columnNames(headings: string[][], width: number): string[] {
  const names = new Set<string>();
  for (let column = 0; column < width; column++) {
    const parts = new Set(headings.map((row) => row[column]).filter(Boolean));
    names.add(freeName([...parts].join(' '), column + 1, names));
  }
  return [...names];
}

/** Tells headings, sections and data apart. Each pass lays the rows out anew, which saves their memory. */
export function readTable(table: Element, withHidden = false): Table {
  // Hidden headings still name the columns.
  const isLeftOut = (row: GridRow): boolean =>
    !withHidden && isHiddenRow(row) && row.group !== 'thead' && !looksLikeHeadings(row);
  function* shown(): Generator<GridRow> {
    for (const row of gridRows(table, withHidden)) if (!isLeftOut(row)) yield row;
  }
  let width = 0;
  let hiddenRows = 0;
  let hasLoneCell = false;
  for (const row of gridRows(table, withHidden)) {
    if (isLeftOut(row)) hiddenRows++;
    else width = Math.max(width, row.cells.length);
    hasLoneCell ||= row.cells[0] === row.cells.at(-1);
  }
  assertAtMost(width, MAX_COLUMNS, 'columns');

  const { titles, headings } = findHead(shown(), width);
  const sections = findSections(hasLoneCell ? shown() : [], width);
  // With no section further down, a banner at the top is a title, or else the only heading there is.
  const isTitled = sections.size === titles.filter(({ element }) => sections.has(element)).length;
  const title = isTitled ? titles[0]?.cells[0] : undefined;
  if (headings.length === 0 && title?.name === 'th') headings.push(...titles.slice(-1));
  const head = new Set(
    (isTitled && headings.length > 0 ? [...titles, ...headings] : headings).map(({ element }) => element),
  );
  const text = (cell?: Element): string => (cell ? cellText(cell) : '');
  const headingTexts = headings.map(({ cells }) => cells.map(text));
  const repeatsHeadings = ({ cells }: GridRow): boolean =>
    (cells.length > 1 || cells[0]?.name === 'th') &&
    headingTexts.some((heading) => cells.every((cell, column) => text(cell) === heading[column])) &&
    cells.some(text);

  const caption =
    childElements(table).find(({ name }) => name === 'caption') ?? (head.size > 0 ? title : undefined);
  return {
    caption: caption ? seenText(caption) : '',
    columns: columnNames(headingTexts, width),
    hasHeadings: headings.length > 0,
    hasSections: [...sections].some((element) => !head.has(element)),
    hiddenRows,
    *rows(): Generator<[GridRow, string]> {
      let section = '';
      for (const row of shown()) {
        if (head.has(row.element)) continue;
        if (row.group === 'tfoot') section = '';
        if (sections.has(row.element)) section = banner(row, width);
        else if (!repeatsHeadings(row)) yield [row, section];
      }
    },
  };
}
