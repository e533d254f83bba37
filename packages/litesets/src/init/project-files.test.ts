// The shipping tests run these workflows' commands with the real package managers.
import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { git, tempFolder, writeFiles } from '../../../../test/support/index.ts';
import { placesOf } from '../project.ts';
import { keepInGit, projectFiles } from './project-files.ts';

afterEach(() => vi.restoreAllMocks());

const manifest = (spec = '^1', more = {}) => JSON.stringify({ devDependencies: { litesets: spec }, ...more });

function repository(files) {
  const top = join(tempFolder({ 'litesets.tgz': 'tarball' }), 'top');
  git(writeFiles(top, { 'README.md': '', ...files }), 'init');
  return top;
}

/** Writes what init and a build do, and gives the workflow's steps and what was said. */
function start(root, name = 'towns') {
  const said = [];
  for (const method of ['log', 'warn'])
    vi.spyOn(console, method).mockImplementation((line) => said.push(line));
  const places = placesOf(root, name);
  const files = {
    [`pipelines/${name}/src/pipeline.ts`]: '',
    [`raw/${name}/page/snapshot.csv`]: '',
    ...projectFiles(places),
  };
  writeFiles(root, files);
  keepInGit(places, files);
  writeFiles(root, { [`artifacts/${name}/${name}.sqlite`]: '', [`artifacts/${name}/${name}.csv`]: '' });
  const file = Object.keys(files).find((path) => path.endsWith('.yml'));
  const steps = file && parse(files[file]).jobs.nightly.steps.filter((step) => step.run);
  return { file, steps, script: steps?.map((step) => step.run).join('\n'), said: said.join('\n') };
}

const untracked = (top) => git(top, 'ls-files', '--others', '--exclude-standard').split('\n');

test.each([
  [{ 'package-lock.json': '' }, /^npm ci\nnpx litesets nightly/],
  [{ 'package-lock.json': '', '.gitignore': 'package-lock.json' }, /^npm install --no-package-lock\n/],
  [
    { 'pnpm-lock.yaml': '', 'package.json': manifest('^1', { packageManager: 'pnpm@10.1.2+sha512.a' }) },
    /^npm install --global pnpm@10.1.2\npnpm install --frozen-lockfile\npnpm exec litesets/,
  ],
  [{ 'bun.lock': '' }, /global bun@\w+\nbun install --frozen-lockfile\nbun run litesets/],
  [{ 'yarn.lock': '# yarn lockfile v1' }, /global yarn@1\nyarn install --frozen-lockfile\nnpx litesets/],
  [
    { 'yarn.lock': '__metadata:' },
    /global @yarnpkg\/cli-dist@\w+\nyarn install --immutable\n.*yarn litesets/s,
  ],
])('the workflow follows the package manager: %j', (files, expected) => {
  expect(start(repository({ 'package.json': manifest(), ...files })).script).toMatch(expected);
});

test.each(['file:../litesets.tgz', '../litesets.tgz'])('a tarball at %s is copied in', (spec) => {
  const top = repository({ 'package.json': manifest(spec), 'bun.lock': '' });
  expect(start(top).script).toContain(
    'npm pkg set devDependencies.litesets=file:./vendor/litesets.tgz\nbun install\n',
  );
  expect(fs.readFileSync(join(top, 'vendor/litesets.tgz'), 'utf8')).toBe('tarball');
});

test.each([
  ['{}', /does not list litesets/],
  [manifest('file:../elsewhere'), /cannot reach/],
])('a litesets that the workflow cannot install is named: %s', (text, warning) => {
  expect(start(repository({ 'package.json': text })).said).toMatch(warning);
});

test.each(['*.tgz\n*.sqlite\n*.csv\n.DS_Store', 'vendor\nartifacts/\n/raw\nsrc/\npipelines/\n.*'])(
  'what must be committed is let past the rules %j, and nothing else is',
  (rules) => {
    const others = { 'vendor/other.tgz': '', 'artifacts/other/a.csv': '', 'raw/towns/.DS_Store': '' };
    const top = repository({
      'package.json': manifest('file:../litesets.tgz'),
      '.gitignore': rules,
      ...others,
    });
    expect(start(top).said).toMatch(/^Git would have ignored[^\n]*$/);
    start(top, 'ports');
    expect(untracked(top)).toEqual(
      expect.arrayContaining([
        '.github/workflows/nightly.yml',
        'vendor/litesets.tgz',
        'artifacts/.gitattributes',
        ...['towns', 'ports'].flatMap((name) => [
          `artifacts/${name}/${name}.sqlite`,
          `artifacts/${name}/${name}.csv`,
          `raw/${name}/page/snapshot.csv`,
          `pipelines/${name}/src/pipeline.ts`,
          `pipelines/${name}/VERSION`,
        ]),
      ]),
    );
    expect(untracked(top).filter((path) => path in others)).toEqual([]);
  },
);

test('the rules are read before `git init` too, also for a tarball in the project', () => {
  const root = tempFolder({
    'package.json': manifest('file:lite sets.tgz'),
    'lite sets.tgz': '',
    '.gitignore': '*.tgz',
  });
  start(root);
  git(root, 'init');
  expect(untracked(root)).toContain('lite sets.tgz');
});

test('a project that is ignored as a whole gets a warning', () => {
  const top = repository({ 'data/package.json': manifest(), '.gitignore': 'data/' });
  expect(start(join(top, 'data')).said).toMatch(/warning: git ignores data\//);
});

test('each project in a subfolder gets one workflow at the top, and a workspace is installed from its root', () => {
  const top = repository({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'package-lock.json': '',
    'packages/a/package.json': manifest(),
    'my data/package.json': manifest(),
    'my data/package-lock.json': '',
  });
  const folders = ({ file, steps }) => [file, ...steps.map((step) => step['working-directory'])];
  expect(folders(start(join(top, 'packages/a')))).toEqual([
    '../../.github/workflows/nightly.yml',
    undefined,
    'packages/a',
  ]);
  expect(folders(start(join(top, 'my data')))).toEqual([
    '../.github/workflows/litesets-nightly.yml',
    'my data',
    'my data',
  ]);
  expect(start(join(top, 'my data'), 'ports').file).toBeUndefined();
});
