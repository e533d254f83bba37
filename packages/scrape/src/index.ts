export { unpackMatching } from './archive/unpack.ts';
export { assertSource } from './assert-source.ts';
export { type CaptureOptions, type CaptureResult, captureSource } from './capture.ts';
export { type CsvOptions, csvRows } from './extract/csv.ts';
export { withDetails } from './extract/details.ts';
export { filledCells, footerStart, isTotalLabel, MAX_FOOTER_ROWS } from './extract/footer.ts';
export { HEAD_ROWS, headingsOf, joinHeadings } from './extract/headings.ts';
export { htmlTable } from './extract/html-table.ts';
export { isObject, jsonAt, jsonEntries, jsonLines, jsonList } from './extract/json.ts';
export { KINDS, type Kind } from './extract/kinds.ts';
export { listTables, type TableSummary } from './extract/list-tables.ts';
export { markdownTable, markdownToHtml } from './extract/markdown.ts';
export { htmlList, htmlRecords, xmlList, xmlRecords } from './extract/markup.ts';
export { wordList } from './extract/word-list.ts';
export { sheetRows, xlsxRows } from './extract/xlsx.ts';
export { yamlEntries, yamlList, yamlToJson } from './extract/yaml.ts';
export { HttpClient, type HttpOptions } from './http/client.ts';
export { secret } from './http/secrets.ts';
export { type Inspected, inspect } from './inspect.ts';
export { Document } from './markup/document.ts';
export { childElements, descendants, type Element, parentElement } from './markup/elements.ts';
export { seenText } from './markup/text.ts';
export { type Fetched, fetchPlace } from './origins.ts';
export { type Listeners, sourceRows } from './rows.ts';
export { hasSnapshot, readSnapshot, type Snapshot, type SnapshotRecord } from './snapshots.ts';
export {
  type Extractor,
  NO_LICENCE,
  type Page,
  type RemoteSource,
  type SourceCredit,
  type TextFile,
} from './source.ts';
