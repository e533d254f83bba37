// What a dataset needs beside its pipeline: a nightly workflow, and git's settings.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import type { Places } from '../project.ts';
import { ignoredAmong, repositoryTop, slashed, unignore } from './gitignore.ts';
import { type Installation, planInstallation } from './installation.ts';
import { readManifest, readText } from './manifests.ts';
import { runsIn, workflow } from './workflow.ts';

/** By path from the project's root. */
export type Files = Record<string, string | Buffer>;

/** One of each kind that a build writes. */
const artifactsOf = (name: string): string[] =>
  [`${name}.sqlite`, 'rejects.csv', 'datapackage.json', 'ATTRIBUTION.md', 'SHA256SUMS'].map(
    (file) => `artifacts/${name}/${file}`,
  );

/** GitHub looks for workflows only at the top of the repository. */
function workflowFiles(root: string, top: string, installation: Installation): Files {
  const folder = join(top, '.github/workflows');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((file) => /\.ya?ml$/.test(file)) : [];
  const nightlies = names
    .map((file) => readText(join(folder, file)))
    .filter((text) => text.includes('litesets nightly'));
  const project = slashed(top, root);
  if (nightlies.some((text) => runsIn(text) === project)) return {};

  let file = 'nightly.yml';
  for (let count = 1; names.includes(file); count++)
    file = `litesets-nightly${count > 1 ? `-${count}` : ''}.yml`;
  const { tarball } = installation;
  const text = workflow({
    ...installation,
    project,
    folder: slashed(top, installation.folder),
    earlier: nightlies.length,
  });
  return {
    ...(tarball?.copy && { [relative(root, tarball.path)]: tarball.copy }),
    [relative(root, join(folder, file))]: text,
  };
}

/** The files that the project lacks. */
export function projectFiles({ root, name }: Places): Files {
  const top = repositoryTop(root);
  const installation = planInstallation(root, top);
  const files: Files = {
    [`pipelines/${name}/VERSION`]: '1\n',
    '.gitignore': ['node_modules/', ...(installation.manager.leaves ?? []), 'pipelines/*/build/', ''].join(
      '\n',
    ),
  };
  // Beside the data, so that a project's own file needs no change.
  for (const folder of ['raw', 'artifacts']) {
    if (!readText(join(root, '.gitattributes')).includes(`${folder}/** -text`))
      files[`${folder}/.gitattributes`] =
        '# Checksummed bytes must survive a checkout on any system.\n* -text\n';
  }
  if (readManifest(root).type !== 'module')
    files[`pipelines/${name}/package.json`] = '{ "private": true, "type": "module" }\n';
  const nightly = workflowFiles(root, top, installation);
  if (installation.warning && Object.keys(nightly).length > 0)
    console.warn(`warning: ${installation.warning}`);
  return Object.fromEntries(
    Object.entries({ ...files, ...nightly }).filter(([path]) => !fs.existsSync(join(root, path))),
  );
}

/** Once `files` are written: sees that git ignores nothing that the nightly run needs, and says what it did. */
export function keepInGit({ root, name }: Places, files: Files): void {
  const top = repositoryTop(root);
  const { tarball } = planInstallation(root, top);
  const needed = [
    ...Object.keys(files).filter((file) => file !== '.gitignore'),
    ...artifactsOf(name),
    'package.json',
  ]
    .map((file) => join(root, file))
    .concat(tarball && fs.existsSync(tarball.path) ? [tarball.path] : []);
  const isInProject = (path: string): boolean => !slashed(root, path).startsWith('../');
  const ownFolders = [`raw/${name}/`, `artifacts/${name}/`, `pipelines/${name}/src/`];

  for (const folder of new Set([root, top])) {
    const paths = needed.filter((path) => (isInProject(path) ? root : top) === folder);
    const added = unignore(
      folder,
      paths.map((path) => slashed(folder, path)),
      folder === root ? ownFolders : [],
    );
    if (added.length > 0)
      console.log(
        `Git would have ignored files that must be committed, so ${relative('.', join(folder, '.gitignore'))} now ends with: ${added.join(' ')}`,
      );
  }
  const [hidden] = ignoredAmong(
    top,
    needed.map((path) => slashed(top, path)),
  );
  if (hidden)
    console.warn(
      `warning: git ignores ${hidden}, and the nightly run needs it committed. \`git check-ignore -v\` shows the rule to remove.`,
    );
}
