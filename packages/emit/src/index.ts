export { artifactFile, type Build, type EmitResult, emitArtifact } from './artifact.ts';
export { assertSchema } from './check-schema.ts';
export { type DatasetDiff, diffDatasets } from './diff.ts';
export { describeChange, formatDiff } from './format-diff.ts';
export { assertFormatRaised, assertGateDeclarations, type Gate } from './gates.ts';
export { builtSources, type SourceEntry } from './manifest.ts';
export { showRow } from './rows.ts';
export type {
  ColumnSchema,
  ColumnType,
  DatasetSchema,
  ForeignKey,
  RowOf,
  TableRows,
  TableSchema,
  ViewSchema,
} from './schema.ts';
export { readShapes, type Shape } from './structure.ts';
export { verifyArtifact } from './verify.ts';
