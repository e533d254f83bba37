import { existsSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { emitArtifact } from '@litesets/emit';
import { type Located, readVersion } from '../project.ts';
import type { Normalized } from './normalize.ts';

export function emit(located: Located, normalized: Normalized, acceptLoss = false): void {
  const { name, pipeline, artifacts } = located;
  const { changed, warning } = emitArtifact(artifacts, {
    ...normalized,
    schema: pipeline,
    gates: pipeline.gates,
    version: readVersion(located),
    acceptLoss,
  });
  if (warning) console.warn(`warning: ${warning}`);
  console.log(`artifacts/${name}: ${changed ? 'written' : 'unchanged'}`);
}

export function emitCommand(located: Located, acceptLoss?: boolean): void {
  if (!existsSync(located.normalized))
    throw new Error(`It is not normalized yet. Run \`npx litesets build ${located.name}\`.`);
  emit(located, deserialize(readFileSync(located.normalized)), acceptLoss);
}
