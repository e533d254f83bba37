import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import type { DatasetInfo } from '@litesets/read';
import { repositoryUrl, summarise } from '../github.ts';
import { isPackageOf, writePackage } from '../package/write-package.ts';
import type { Located } from '../project.ts';
import { $ } from '../shell.ts';
import { inTemporaryFolder } from '../temporary.ts';
import { isPublicRepository } from './gh.ts';
import { Registry } from './registry.ts';

/** The dist-tag of a version that must not become `latest`. */
const OVERTAKEN_TAG = 'dataset';

interface Publication {
  folder: string;
  tagged: DatasetInfo;
  /** For a package that the project writes itself: its folder, from the repository's root. */
  directory?: string;
}

function warn(text: string): void {
  console.warn(`warning: ${text}`);
  summarise('Warning', text);
}

function compareWithPublished(spec: string, hashes: string[], { tagged, directory }: Publication): void {
  if (hashes.includes(tagged.contentHash)) console.log(`${spec} is on npm already, with the same data`);
  else if (hashes.length === 0 && directory)
    warn(`${spec} is on npm already. It holds no SQLite file, so its data was not compared.`);
  else
    throw new Error(
      `${spec} is on npm already, but with other data, and npm never replaces a version. Write ${tagged.version + 1} in pipelines/${tagged.name}/VERSION, build, commit and push. The next nightly run releases that version.`,
    );
}

/** The package's patch number is the dataset's version, so that new data is a new package version. */
async function publishFolder(publication: Publication): Promise<void> {
  const { folder, tagged, directory } = publication;
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const version = `${manifest.version.split('.', 2).join('.')}.${tagged.version}`;
  const spec = `${manifest.name}@${version}`;
  const registry = new Registry(folder, manifest);
  if (await registry.has(version))
    return compareWithPublished(spec, await registry.contentHashes(version), publication);

  const npm = $({ cwd: folder, quiet: true });
  // npm checks provenance against the repository field.
  const fields = [
    `version=${version}`,
    'repository.type=git',
    `repository.url=git+${repositoryUrl()}.git`,
    ...(directory ? [`repository.directory=${directory}`] : []),
  ];
  await npm`npm pkg set ${fields}`;
  const higher = await registry.above(version);
  const flags = [
    // npm refuses provenance from a private repository.
    ...((await isPublicRepository()) ? ['--provenance'] : []),
    ...['--access', 'public'],
    // It also refuses to move `latest` back to a lower version.
    ...(higher ? ['--tag', OVERTAKEN_TAG] : []),
  ];
  await npm`npm publish ${flags}`;
  console.log(`published ${spec}`);
  if (higher) {
    const number = directory ? `the version in ${directory}/package.json` : "the pipeline's formatVersion";
    warn(
      `npm has the higher version ${higher}, which stays the latest, so this data is installed only as ${manifest.name}@${OVERTAKEN_TAG}. Raise ${number}, or pipelines/${tagged.name}/VERSION, until the next version is higher than ${higher}.`,
    );
  }
}

/** Publishes the project's own package, or the one that `litesets package` makes of the tag's `artifacts`. */
export async function publishToNpm(located: Located, tagged: DatasetInfo, artifacts: string): Promise<void> {
  const { name, root } = located;
  const { npmPackage, npmName } = located.pipeline;
  const own = npmPackage && join(root, npmPackage);
  if (own && !isPackageOf(name, own)) {
    if (verifyArtifact(located.artifacts, name).contentHash === tagged.contentHash)
      return publishFolder({ folder: own, tagged, directory: npmPackage });
    return console.log(`${npmPackage} carries newer data than the tag, so npm gets the next version`);
  }
  if (!own && !npmName) return console.log(`${name} has no npmName or npmPackage, so npm gets nothing`);
  await inTemporaryFolder(async (folder) => {
    await writePackage(located, artifacts, folder);
    await publishFolder({ folder, tagged });
  });
}
