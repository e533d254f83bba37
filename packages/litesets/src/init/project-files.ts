import fs from 'node:fs';
import { basename, isAbsolute, join, relative, resolve } from 'node:path';
import type { Places } from '../project.ts';
import { workflow } from './workflow.ts';

/** By path from the project's root. */
export type Files = Record<string, string | Buffer>;

const WORKFLOWS = '.github/workflows';

const readText = (path: string): string => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');

/** A tarball elsewhere on this machine is out of a workflow's reach, so the project gets a copy. */
function installation(root: string, spec = ''): { install: string; files?: Files } {
  const tarball = /^file:(.+\.tgz)$/.exec(spec)?.[1];
  const path = tarball && resolve(root, tarball);
  const isOutside = path && (relative(root, path).startsWith('..') || isAbsolute(relative(root, path)));
  if (!path || !isOutside || !fs.existsSync(path)) {
    const hasLock = fs.existsSync(join(root, 'package-lock.json'));
    return { install: hasLock ? 'npm ci' : 'npm install --no-package-lock' };
  }
  const copy = `vendor/${basename(path).replace(/[^\w.-]/g, '-')}`;
  return { install: `npm install --no-save ./${copy}`, files: { [copy]: fs.readFileSync(path) } };
}

/** What a dataset needs beside its pipeline, as far as the project lacks it. */
export function projectFiles({ root, name }: Places): Files {
  const manifest = JSON.parse(readText(join(root, 'package.json')).replace(/^\ufeff/, '') || '{}');
  const files: Files = {
    [`pipelines/${name}/VERSION`]: '1\n',
    '.gitignore': 'node_modules/\npipelines/*/build/\n',
  };
  // Beside the data, so that a project's own file needs no change.
  for (const folder of ['raw', 'artifacts']) {
    if (!readText(join(root, '.gitattributes')).includes(`${folder}/** -text`))
      files[`${folder}/.gitattributes`] =
        '# Checksummed bytes must survive a checkout on any system.\n* -text\n';
  }
  if (manifest.type !== 'module')
    files[`pipelines/${name}/package.json`] = '{ "private": true, "type": "module" }\n';

  const folder = join(root, WORKFLOWS);
  const workflows = fs.existsSync(folder)
    ? fs.readdirSync(folder).filter((file) => /\.ya?ml$/.test(file))
    : [];
  if (!workflows.some((file) => readText(join(folder, file)).includes('litesets nightly'))) {
    const { install, files: copies } = installation(
      root,
      { ...manifest.devDependencies, ...manifest.dependencies }.litesets,
    );
    const file = workflows.includes('nightly.yml') ? 'litesets-nightly.yml' : 'nightly.yml';
    Object.assign(files, copies, { [`${WORKFLOWS}/${file}`]: workflow(install) });
  }
  return Object.fromEntries(Object.entries(files).filter(([path]) => !fs.existsSync(join(root, path))));
}
