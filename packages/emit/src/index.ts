export { artifactFile, type Build, type EmitResult, emitArtifact } from './artifact.ts';
export { assertSchema } from './check-schema.ts';
export { type DatasetDiff, diffDatasets } from './diff.ts';
export { formatDiff } from './format-diff.ts';
export { assertGateDeclarations, type Gate } from './gates.ts';
export type { SourceEntry } from './manifest.ts';
export type {
  ColumnSchema,
  DatasetSchema,
  ForeignKey,
  RowOf,
  TableRows,
  TableSchema,
  ViewSchema,
} from './schema.ts';
export { verifyArtifact } from './verify.ts';
