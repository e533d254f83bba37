export * from './faults.ts';
export { type TextRow, WHITESPACE } from './read/delimited.ts';
export { readDelimited } from './read/dialect.ts';
export { findHeader, fitRow } from './read/header.ts';
export { readJsonLines } from './read/json-lines.ts';
export { openTable } from './read/open-table.ts';
export { chooseSheet, isWorkbook } from './read/open-workbook.ts';
export { otherFormatOf } from './read/other-formats.ts';
export type { Chunks } from './streams.ts';
export * from './table.ts';
export { type DecodedText, decodeText } from './text/decode.ts';
export { columnKeys, uniqueName, uniqueNames } from './unique-names.ts';
export * from './values/dates.ts';
export * from './values/numbers.ts';
export { withCells } from './with-cells.ts';
export {
  type Additions,
  ARTIFACT_CSV,
  csvCell,
  csvLine,
  NO_ADDITIONS,
  type Result,
} from './write/formats.ts';
export { textFormat, type WriteOptions, writeTable } from './write/write-table.ts';
