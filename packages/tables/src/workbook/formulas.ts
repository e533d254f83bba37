import { utils } from '@e965/xlsx';

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const RANGE = String.raw`${CELL}(?::${CELL})?|\$?\d+:\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}`;
const TEXT = '"[^"]*"|&quot;.*?&quot;';
const SHEET = String.raw`(?:'[^']*')+|(?:&apos;.*?&apos;)+|[\p{L}\d_.]+`;
const TABLE = String.raw`[\p{L}\d_.]*\[(?:[^[\]]|\[[^[\]]*\])*\]`;
/** Text and table references are matched too, so that what is inside them is never taken for a cell. */
const TOKEN = new RegExp(
  String.raw`${TEXT}|(?<![\p{L}\d_.])(?:(${TABLE})|(?:(${SHEET})!)?(${RANGE})(?![\p{L}\d_(.!]))`,
  'gsu',
);

/** What a formula copied so far down and to the right becomes. A shared formula is stored in its first cell only. */
export function copyFormula(formula: string, down: number, right: number): string {
  const shift = (range: string): string =>
    range
      .replace(/(?<![$A-Z])[A-Z]+/g, (column) => utils.encode_col(utils.decode_col(column) + right))
      .replace(/(?<![$\d])\d+/g, (row) => String(Number(row) + down));
  return formula.replace(TOKEN, (token, _table, _sheet, range?: string) =>
    range ? token.slice(0, -range.length) + shift(range) : token,
  );
}

/** The list's sheet, as its formulas know it. */
export interface FormulaScope {
  sheetName: string;
  tableNames: string[];
  /** The lines up to this one stay where they are. */
  headerLine: number;
}

const bare = (name: string): string => name.replace(/&\w+;|[^\p{L}\d]/gu, '').toLowerCase();

/** Whether formulas name cells or a table of the list's sheet. */
export function refersToList(formula: string, { sheetName, tableNames }: FormulaScope): boolean {
  return [...formula.matchAll(TOKEN)].some(
    ([, table, sheet]) =>
      (sheet !== undefined && bare(sheet) === bare(sheetName)) ||
      tableNames.some((name) => table?.startsWith(`${name}[`)),
  );
}

/** The formula for a row that moves to another line. Undefined if it uses other rows of the list, which move too. */
export function moveFormula(
  formula: string,
  from: number,
  to: number,
  scope: FormulaScope,
): string | undefined {
  let usesOtherRows = false;
  const moved = formula.replace(TOKEN, (token, table?: string, sheet?: string, range?: string) => {
    if (table && refersToList(table, scope) && !/#This Row|@/.test(table)) usesOtherRows = true;
    if (!range || (sheet && bare(sheet) !== bare(scope.sheetName))) return token;
    const lines = (range.match(/\d+/g) ?? []).map(Number);
    if (lines.every((line) => line <= scope.headerLine)) return token;
    if (/\$\d/.test(range) || lines.some((line) => line !== from)) usesOtherRows = true;
    return token.slice(0, -range.length) + range.replace(/\d+/g, String(to));
  });
  return usesOtherRows ? undefined : moved;
}
