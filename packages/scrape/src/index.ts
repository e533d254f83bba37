export { assertSource } from './assert-source.ts';
export { type CaptureOptions, type CaptureResult, captureSource } from './capture.ts';
export { csvRows } from './extract/csv.ts';
export { withDetails } from './extract/details.ts';
export { htmlTable } from './extract/html-table.ts';
export { isObject, jsonAt, jsonEntries, jsonLines, jsonList } from './extract/json.ts';
export { listTables, type TableSummary } from './extract/list-tables.ts';
export { htmlList, htmlRecords, xmlList, xmlRecords } from './extract/markup.ts';
export { wordList } from './extract/word-list.ts';
export { xlsxRows } from './extract/xlsx.ts';
export { HttpClient, type HttpOptions } from './http/client.ts';
export { secret } from './http/secrets.ts';
export { type Inspected, inspect } from './inspect.ts';
export { Document } from './markup/document.ts';
export { childElements, descendants, type Element } from './markup/elements.ts';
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
