export { artifactFile, type Build, type EmitResult, emitArtifact } from './artifact.ts';
export { type DatasetDiff, diffDatasets, formatDiff } from './diff.ts';
export type { Gate } from './gates.ts';
export type { SourceEntry } from './manifest.ts';
export type { ColumnSchema, DatasetSchema, RowOf, TableRows, TableSchema } from './schema.ts';
export { verifyArtifact } from './verify.ts';
