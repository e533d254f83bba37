import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import type { DatasetInfo } from '@litesets/read';
import { $ } from 'zx';
import { repositoryUrl } from '../github.ts';
import { isPackageOf, writePackage } from '../package/package.ts';
import type { Located } from '../project.ts';
import { inTemporaryFolder } from '../temporary.ts';
import { isPublicRepository } from './gh.ts';

/** The package's patch number is the dataset's version, so that new data is a new package version. */
async function publishFolder(folder: string, datasetVersion: number, directory?: string): Promise<void> {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const version = `${manifest.version.split('.', 2).join('.')}.${datasetVersion}`;
  const spec = `${manifest.name}@${version}`;
  const npm = $({ cwd: folder, quiet: true });
  const known = await npm`npm view ${spec} version`.nothrow();
  if (known.ok && known.stdout.trim()) return console.log(`${spec} is on npm already`);
  // npm checks provenance against the repository field.
  const fields = [
    `version=${version}`,
    'repository.type=git',
    `repository.url=git+${repositoryUrl()}.git`,
    ...(directory ? [`repository.directory=${directory}`] : []),
  ];
  await npm`npm pkg set ${fields}`;
  // npm refuses provenance from a private repository.
  await npm`npm publish ${(await isPublicRepository()) ? ['--provenance'] : []} --access public`;
  console.log(`published ${spec}`);
}

/** Publishes the project's own package, or the one that `litesets package` makes of the tag's `artifacts`. */
export async function publishToNpm(located: Located, tagged: DatasetInfo, artifacts: string): Promise<void> {
  const { name, root } = located;
  const { npmPackage, npmName } = located.pipeline;
  const own = npmPackage && join(root, npmPackage);
  if (own && !isPackageOf(name, own)) {
    if (verifyArtifact(located.artifacts, name).contentHash === tagged.contentHash)
      return publishFolder(own, tagged.version, npmPackage);
    return console.log(`${npmPackage} carries newer data than the tag, so npm gets the next version`);
  }
  if (!own && !npmName) return console.log(`${name} has no npmName or npmPackage, so npm gets nothing`);
  await inTemporaryFolder(async (folder) => {
    await writePackage(located, artifacts, folder);
    await publishFolder(folder, tagged.version);
  });
}
