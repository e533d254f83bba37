import { assertKnownKeys } from '@litesets/clean/keys';
import { assertGateDeclarations, assertSchema } from '@litesets/emit';
import { assertSource } from '@litesets/scrape';
import { isRemote, type Pipeline } from './pipeline.ts';

const REQUIRED = ['name', 'title', 'licence', 'formatVersion', 'sources', 'tables', 'normalize'] as const;
const OPTIONAL = ['corrections', 'views', 'gates', 'npmPackage', 'npmName'];
const CORRECTION_KEYS = ['source', 'row', 'column', 'from', 'to', 'reason'];

/** A pipeline runs without a type check, so a misspelt key would otherwise switch a guard off unseen. */
export function assertPipeline(pipeline: Pipeline): void {
  assertKnownKeys(pipeline, [...REQUIRED, ...OPTIONAL], 'The pipeline');
  const missing = REQUIRED.filter((key) => pipeline[key] === undefined);
  if (missing.length > 0) throw new Error(`The pipeline lacks ${missing.join(', ')}.`);
  for (const key of ['sources', 'corrections'] as const)
    if (!Array.isArray(pipeline[key] ?? [])) throw new Error(`The pipeline's ${key} must be an array.`);

  for (const source of pipeline.sources) assertSource(source);
  pipeline.corrections?.forEach((correction, index) => {
    assertKnownKeys(correction, CORRECTION_KEYS, `Correction ${index + 1}`);
  });
  assertSchema(pipeline);
  assertGateDeclarations(pipeline.gates, pipeline.tables);

  const ids = pipeline.sources.filter(isRemote).map(({ id }) => id);
  const unusable = ids.find((id, index) => !/^[a-z\d][a-z\d-]*$/.test(id) || ids.indexOf(id) !== index);
  if (unusable !== undefined)
    throw new Error(`The source ID "${unusable}" names a folder: make it unique, of a-z, 0-9 and -.`);
}
