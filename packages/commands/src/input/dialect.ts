import { isBlank, isHeader } from './columns.ts';
import { DelimitedReader } from './delimited.ts';
import { findHeader } from './header.ts';
import type { Lines } from './lines.ts';
import type { InputOptions, Row } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** For one column. Input never holds it, so a comma in "Murphy, Ann" stays in the name. */
export const NO_DELIMITER = '\0';

export function sampleRows(head: Lines, delimiter: string): Row[] {
  const reader = new DelimitedReader(delimiter);
  return [...reader.read(head), ...reader.read()].filter((row) => !isBlank(row));
}

/** The delimiter that reveals a header, or else the one that splits most lines alike. */
export function findDelimiter(head: Lines, options: InputOptions, isSurelyTable: boolean): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = sampleRows(head, delimiter);
    const header = options.header === false ? undefined : rows[findHeader(rows, options)];
    const width = (header ?? rows.at(-1))?.cells.length ?? 0;
    const agreeing = width > 1 ? rows.filter(({ cells }) => cells.length === width).length / rows.length : 0;
    return { delimiter, rows, header, width, agreeing };
  }).sort((a, b) => b.agreeing - a.agreeing || b.width - a.width);

  const revealing = trials.find(({ header, width }) => header && width > 1);
  if (revealing?.header) {
    // In "id, name, town" the space is part of the delimiter, if every row has it.
    const spaced = `${revealing.delimiter} `;
    const isSpaced = revealing.header.cells.slice(1).every((cell) => cell.startsWith(' '));
    const fits = (row: Row): boolean =>
      row.line < (revealing.header?.line ?? 0) || row.cells.length === revealing.width;
    return isSpaced && sampleRows(head, spaced).every(fits) ? spaced : revealing.delimiter;
  }
  const [best] = trials;
  if (
    !best ||
    best.agreeing < 0.8 ||
    best.rows.slice(0, 1).some(({ cells }) => cells.length === 1 && isHeader(cells, options))
  )
    return NO_DELIMITER;
  const isProse =
    best.delimiter === ',' &&
    best.rows.every(({ cells }) => cells.slice(1).every((cell) => /^ \D/.test(cell)));
  return isProse && !isSurelyTable ? NO_DELIMITER : best.delimiter;
}
