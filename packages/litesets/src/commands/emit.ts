import { existsSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { type EmitResult, emitArtifact } from '@litesets/emit';
import { type Located, readVersion } from '../project.ts';
import type { Normalized } from './normalize.ts';

export function emit(located: Located, normalized: Normalized, acceptLoss = false): EmitResult {
  const { pipeline, artifacts } = located;
  return emitArtifact(artifacts, {
    ...normalized,
    schema: pipeline,
    gates: pipeline.gates,
    version: readVersion(located),
    acceptLoss,
  });
}

export function emitCommand(located: Located, acceptLoss?: boolean): void {
  const { name } = located.pipeline;
  if (!existsSync(located.normalized))
    throw new Error(`${name} is not normalized yet. Run \`npm run build\`.`);
  const { changed, warning } = emit(located, deserialize(readFileSync(located.normalized)), acceptLoss);
  if (warning) console.warn(`warning: ${warning}`);
  console.log(`artifacts/${name}: ${changed ? 'written' : 'unchanged'}`);
}
