import type { Correction } from '@litesets/clean/ledger';
import { assertShape, objectWith } from '@litesets/clean/shape';
import { assertGateDeclarations, assertSchema } from '@litesets/emit';
import { assertSource } from '@litesets/scrape';
import * as v from 'valibot';
import { isRemote, type Pipeline } from './pipeline.ts';

const text = v.optional(v.string());
const byName = v.record(v.string(), v.unknown());
const cell = v.optional(v.unknown());
const CORRECTION = objectWith<Correction>({
  source: v.string(),
  row: v.optional(byName),
  column: text,
  from: cell,
  to: cell,
  reason: v.string(),
});
/** The packages that use the sources, tables, views and gates check what is inside them. */
const PIPELINE = objectWith<Pipeline>({
  name: v.string(),
  title: v.string(),
  licence: v.string(),
  formatVersion: v.number(),
  sources: v.array(v.unknown()),
  corrections: v.optional(v.array(v.unknown())),
  tables: byName,
  views: v.optional(byName),
  gates: v.optional(byName),
  npmPackage: text,
  npmName: text,
  npmDriver: v.optional(v.picklist(['peer', 'dependency'])),
  normalize: v.function(),
});

/** A pipeline runs without a type check, so a misspelt key would otherwise switch a guard off unseen. */
export function assertPipeline(pipeline: Pipeline): void {
  assertShape(PIPELINE, pipeline, 'the pipeline');
  for (const source of pipeline.sources) assertSource(source);
  pipeline.corrections?.forEach((correction, index) => {
    assertShape(CORRECTION, correction, `correction ${index + 1}`);
  });
  assertSchema(pipeline);
  assertGateDeclarations(pipeline.gates, pipeline.tables);

  const ids = pipeline.sources.filter(isRemote).map(({ id }) => id);
  const unusable = ids.find((id, index) => !/^[a-z\d][a-z\d-]*$/.test(id) || ids.indexOf(id) !== index);
  if (unusable !== undefined)
    throw new Error(
      `The source ID "${unusable}" becomes the name of a folder, so it must be unique and use only a-z, 0-9 and -.`,
    );
}
