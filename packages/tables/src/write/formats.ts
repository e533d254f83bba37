import type { Layout, Row } from '../table.ts';
import { columnKeys, uniqueNames } from '../unique-names.ts';

/** A row, with the values that a command adds to it. */
export interface Result {
  row: Row;
  added: readonly string[];
}

/** What a command adds: the names of its columns, and how their values look as JSON fields. */
export interface Additions {
  columns: readonly string[];
  toJson(values: readonly string[]): Record<string, unknown>;
  /** The table whose cells the last columns repeat, so that a workbook can keep their types. */
  copied?: Layout;
}

export const NO_ADDITIONS: Additions = { columns: [], toJson: () => ({}) };

export interface TextFormat {
  head: string;
  line(result: Result): string;
}

export function headerCells({ header }: Layout, { columns }: Additions): string[] {
  return [...header, ...uniqueNames(columns, header)];
}

/** Cells beyond the header's width go last, so that the added columns stay aligned. */
export function rowCells({ header }: Layout, { row: { cells }, added }: Result): string[] {
  return cells.length === header.length
    ? [...cells, ...added]
    : [...cells.slice(0, header.length), ...added, ...cells.slice(header.length)];
}

/** Which text gets a leading apostrophe, so that no spreadsheet runs it, and which gets quotes. */
interface CsvStyle {
  formula: RegExp;
  needsQuotes: RegExp;
}

const LIST_CSV: CsvStyle = {
  // A signed number, or a phone number such as +353 87 123 4567, computes nothing and is left alone.
  formula: /^(?![+-][\d .,()]*$)[\t\r ]*[=+\-@]/,
  // Excel may split at any of these, by its locale, and a piece could then start a formula.
  needsQuotes: /["\r\n,;\t]/,
};

/** An artifact's files are checksummed and must rebuild to the same bytes, so this style cannot change. */
export const ARTIFACT_CSV: CsvStyle = { formula: /^[=+\-@\t\r]/, needsQuotes: /["\r\n,]/ };

const NEEDS_CARE = /["\r\n,;\t]|^[ =+\-@]/;

export function csvCell(text: string, delimiter: string, style: CsvStyle = LIST_CSV): string {
  const cell = style.formula.test(text) ? `'${text}` : text;
  return style.needsQuotes.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function csvLine(cells: readonly string[], delimiter: string): string {
  const isUsual = delimiter === ',' || delimiter === ';' || delimiter === '\t';
  let line = '';
  for (let index = 0; index < cells.length; index++) {
    const text = cells[index] as string;
    if (index > 0) line += delimiter;
    if (text !== '') line += isUsual && !NEEDS_CARE.test(text) ? text : csvCell(text, delimiter);
  }
  return line;
}

/** Without the byte-order mark, Excel reads UTF-8 as a legacy code page. */
export function csvFormat(
  table: Layout,
  additions: Additions,
  delimiter: string,
  withBom: boolean,
): TextFormat {
  const header =
    table.hasHeader || additions.columns.length > 0
      ? `${csvLine(headerCells(table, additions), delimiter)}\r\n`
      : '';
  return {
    head: (withBom ? '\ufeff' : '') + header,
    line: (result) => `${csvLine(rowCells(table, result), delimiter)}\r\n`,
  };
}

export const linesFormat: TextFormat = { head: '', line: ({ row }) => `${row.cells[0]}\n` };

function extendJson(json: string, fields: Record<string, unknown>, header: string[]): string {
  const names = Object.keys(fields);
  if (names.length === 0) return json;
  const members = uniqueNames(names, header).map(
    (name, index) => `${JSON.stringify(name)}:${JSON.stringify(fields[names[index] as string])}`,
  );
  const open = json.slice(0, -1).trimEnd();
  return `${open}${open === '{' ? '' : ','}${members.join(',')}}`;
}

/** A JSON Lines record is extended as text, so that its long numbers and its nesting survive. */
export function jsonFormat(table: Layout, additions: Additions): TextFormat {
  const keys = columnKeys(table.header, Object.keys(additions.toJson(additions.columns)));
  return {
    head: '',
    line({ row, added }: Result): string {
      const fields = additions.toJson(added);
      if (row.json !== undefined)
        return `${row.problem ? row.json : extendJson(row.json, fields, table.header)}\n`;
      // A trailing delimiter makes a column with neither heading nor values.
      const entries = row.cells.map((cell, index) => [keys[index] ?? `column ${index + 1}`, cell]);
      const cells = Object.fromEntries(
        entries.filter(([, cell], index) => cell !== '' || table.header[index] !== ''),
      );
      return `${JSON.stringify({ ...cells, ...fields })}\n`;
    },
  };
}
