// What the cells of a table look like, before its columns are known.
import { isPlaceholder, readDate, readNumber } from '@litesets/tables';

const MEASURE =
  /^(?:[%‰]|°[CF]?|[A-Z]{0,3}\p{Sc}|EUR|USD|GBP|[kcmµ]?m(?:\^?[23]|[²³])?|[kmµ]?g|t|m?[lL]|ha|ft|mi|lbs?|oz|m?s|min|h|[kMG]?Wh?|[kh]?Pa|ppm|mph|kcal|[kMG]B|deg|(?:day|year|hour|tonne|metre|meter|person|thousand|million)s?|count|number|percent|1[,.]?000)$/u;

/** Whether it is a unit such as kg, km/h or %. */
export const isUnit = (text: string): boolean => text.split('/').every((part) => MEASURE.test(part));

export const numberIn = (cell: string): number | undefined =>
  (readNumber(cell, '.') ?? readNumber(cell, ','))?.value;

/** A number, a date or a boolean. */
export const isValue = (cell: string): boolean =>
  numberIn(cell) !== undefined || readDate(cell).length > 0 || /^(?:true|false)$/i.test(cell);

export const isMissing = (cell: string): boolean => cell === '' || isPlaceholder(cell);

export const isWords = (cell = ''): boolean => !isMissing(cell) && !isValue(cell);

export const mostly = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length * 0.7;

export const widthOf = (rows: string[][]): number =>
  rows.reduce((widest, { length }) => Math.max(widest, length), 0);

export const columnOf = (rows: string[][], column: number): string[] =>
  rows.map((cells) => cells[column] ?? '');

/** The places of the columns that hold values and not words. */
export function valueColumns(rows: string[][]): number[] {
  return Array.from({ length: widthOf(rows) }, (_, column) => column).filter((column) =>
    mostly(
      columnOf(rows, column).filter((cell) => !isMissing(cell)),
      isValue,
    ),
  );
}
