import { builtSources, verifyArtifact } from '@litesets/emit';
import { currentDirectory } from '@litesets/files';
import { attempt, throwIfAny } from '../attempt.ts';
import { isRemote } from '../pipeline.ts';
import type { Located } from '../project.ts';
import { readInput } from './normalize.ts';

/** Checks snapshots against their records, the artifact against its checksums, and one against the other. */
export async function verify(located: Located): Promise<void> {
  const { name, sources } = located.pipeline;
  const failures: string[] = [];
  const hashes = new Map<string, string | undefined>();
  for (const source of sources.filter(isRemote)) {
    await attempt(failures, `source ${source.id}`, () =>
      hashes.set(source.id, readInput(located, source)?.provenance.sha256),
    );
  }
  await attempt(failures, 'artifact', () => {
    const { version } = verifyArtifact(located.artifacts, name);
    const built = builtSources(currentDirectory(located.artifacts) ?? located.artifacts);
    const newer = [...hashes].filter(([id, hash]) => built.find((entry) => entry.id === id)?.sha256 !== hash);
    if (newer.length > 0)
      throw new Error(
        `It was built from another snapshot of ${newer.map(([id]) => id).join(', ')}. Run \`npx litesets build ${name}\`.`,
      );
    if (failures.length === 0) console.log(`${name}: version ${version} and its snapshots are intact`);
  });
  throwIfAny(failures);
}
