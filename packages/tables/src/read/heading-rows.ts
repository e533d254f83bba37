import type { Expectation, Row } from '../table.ts';

const SEARCHED_ROWS = 30;

const isFilled = (cell: string | undefined): boolean => Boolean(cell?.trim());

/** Whether every column that has two different texts is the first of a group, as Name is over Surname and Forename. */
const isGrouped = (upper: string[], lower: string[]): boolean =>
  upper.every(
    (text, column) =>
      !isFilled(text) ||
      !isFilled(lower[column]) ||
      text === lower[column] ||
      (!isFilled(upper[column + 1]) && isFilled(lower[column + 1])),
  );

/** The lower heading, or else the upper. Where two groups have the same headings, each takes its group's name. */
function joined(upper: string[], lower: string[]): string[] {
  let group = '';
  return lower.map((text, column) => {
    if (isFilled(upper[column])) group = upper[column] as string;
    if (!isFilled(text)) return upper[column] ?? '';
    const isRepeated = lower.indexOf(text) !== lower.lastIndexOf(text);
    return isRepeated && group !== '' && group !== text ? `${group} ${text}` : text;
  });
}

/** If a sheet's heading takes two rows, makes one row of them, which has the line of the second. */
export function joinHeadingRows(
  rows: Row[],
  isHeader: Expectation['isHeader'],
): { rows: Row[]; lines?: [number, number] } {
  for (const [place, lower] of rows.slice(1, SEARCHED_ROWS).entries()) {
    const upper = rows[place] as Row;
    const [above, below] = [upper.cells, lower.cells];
    if (above.filter(isFilled).length < 2) continue;
    // A heading that is merged over both rows has been copied into the second.
    const spansBoth = above.some((text, column) => isFilled(text) && text === below[column]);
    const cells = joined(above, below);
    const isHeading = isHeader(below) === true || spansBoth;
    if (isHeading && lower.line === upper.line + 1 && isGrouped(above, below) && isHeader(cells))
      return { rows: rows.toSpliced(place, 2, { line: lower.line, cells }), lines: [upper.line, lower.line] };
    if (isHeader(above) === true) break;
  }
  return { rows };
}
