import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import type { DatasetInfo } from '@litesets/read';
import { $ } from 'zx';
import { isPublicRepository, repositoryUrl } from '../github.ts';
import type { Located } from '../project.ts';

/** The package's patch number is the dataset's version, so that new data is a new package version. */
export async function publishToNpm(located: Located, tagged: DatasetInfo): Promise<void> {
  const { root, name, artifacts, pipeline } = located;
  if (!pipeline.npmPackage) return;
  if (verifyArtifact(artifacts, name).contentHash !== tagged.contentHash)
    return console.log(
      `${pipeline.npmPackage} carries newer data than the tag, so npm gets the next version`,
    );
  const folder = join(root, pipeline.npmPackage);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const version = `${manifest.version.split('.', 2).join('.')}.${tagged.version}`;
  const spec = `${manifest.name}@${version}`;
  const npm = $({ cwd: folder, quiet: true });
  const known = await npm`npm view ${spec} version`.nothrow();
  if (known.ok && known.stdout.trim()) return console.log(`${spec} is on npm already`);
  // npm checks provenance against the repository field.
  const fields = [
    `version=${version}`,
    'repository.type=git',
    `repository.url=git+${repositoryUrl()}.git`,
    `repository.directory=${pipeline.npmPackage}`,
  ];
  await npm`npm pkg set ${fields}`;
  // npm refuses provenance from a private repository.
  await npm`npm publish ${(await isPublicRepository()) ? ['--provenance'] : []} --access public`;
  console.log(`published ${spec}`);
}
