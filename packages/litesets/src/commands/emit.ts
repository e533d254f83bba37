import { existsSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { type EmitResult, emitArtifact } from '@litesets/emit';
import { type Located, readVersion } from '../project.ts';
import { type Normalized, normalize, reportCounts } from './normalize.ts';

export function emitTo(
  folder: string,
  located: Located,
  normalized: Normalized,
  acceptLoss = false,
): EmitResult {
  const { pipeline } = located;
  const version = readVersion(located);
  return emitArtifact(folder, {
    ...normalized,
    schema: pipeline,
    gates: pipeline.gates,
    version,
    acceptLoss,
  });
}

export function emit(located: Located, normalized: Normalized, acceptLoss?: boolean): void {
  const { changed, warning } = emitTo(located.artifacts, located, normalized, acceptLoss);
  if (warning) console.warn(`warning: ${warning}`);
  console.log(`artifacts/${located.name}: ${changed ? 'written' : 'unchanged'}`);
}

export function emitCommand(located: Located, acceptLoss?: boolean): void {
  if (!existsSync(located.normalized))
    throw new Error(`It is not normalized yet. Run \`npx litesets build ${located.name}\`.`);
  emit(located, deserialize(readFileSync(located.normalized)), acceptLoss);
}

/** Both steps, with no file between them. */
export function buildCommand(located: Located, acceptLoss?: boolean): Normalized {
  const normalized = normalize(located);
  reportCounts(normalized);
  emit(located, normalized, acceptLoss);
  return normalized;
}
