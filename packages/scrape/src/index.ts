export { type CaptureOptions, type CaptureResult, captureSource } from './capture.ts';
export { decodeText } from './encoding.ts';
export { htmlList, htmlTable, xmlList, xmlRecords } from './extract/markup.ts';
export { csvRows, jsonList, wordList } from './extract/plain.ts';
export { HttpClient, type HttpOptions } from './http/client.ts';
export { fetchPlace } from './origins.ts';
export { readSnapshot, type Snapshot, type SnapshotRecord } from './snapshots.ts';
export type { Extractor, RemoteSource, SourceCredit } from './source.ts';
