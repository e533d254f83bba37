import { readdirSync } from 'node:fs';
import { currentDirectory } from '@litesets/files';
import type { DatasetInfo } from '@litesets/read';
import { CHECKSUMS_FILE, verifyChecksums, verifyDataset } from '@litesets/read/verify';
import { artifactFile } from './artifact.ts';

/** Every file is listed in SHA256SUMS and matches, and the database matches its content hash. */
export function verifyArtifact(target: string, name: string): DatasetInfo {
  const folder = currentDirectory(target);
  if (!folder) throw new Error(`${target} is missing. Run \`npx litesets build\`.`);
  const listed = [CHECKSUMS_FILE, ...verifyChecksums(folder)];
  const unlisted = readdirSync(folder).filter((file) => !listed.includes(file));
  if (unlisted.length > 0)
    throw new Error(
      `${CHECKSUMS_FILE} in ${folder} does not list ${unlisted.join(', ')}. Remove what is stray, and rebuild.`,
    );
  return verifyDataset(artifactFile(folder, name));
}
