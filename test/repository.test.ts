import fs from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { copyOfProject, node, ROOT } from './support/index.ts';

test.each(fs.readdirSync(join(ROOT, '.github/workflows')))(
  '%s is a valid workflow that grants nothing by default',
  async (file) => {
    const text = fs.readFileSync(join(ROOT, '.github/workflows', file), 'utf8');
    const lint = await createLinter();
    // This build of actionlint is older than these two features.
    const problems = lint(text, file).filter(
      ({ message }) => !/undefined variable "vars"|unknown permission scope "attestations"/.test(message),
    );
    expect(problems).toEqual([]);
    expect([{}, { contents: 'read' }]).toContainEqual(parse(text).permissions);
  },
);

test('a change rebuilds just what depends on it', { tags: 'slow' }, async () => {
  const cwd = copyOfProject();
  const hashes = async () => {
    const turbo = [join(ROOT, 'node_modules/turbo/bin/turbo'), 'run', 'emit', 'build', '--dry=json'];
    const { tasks } = JSON.parse((await node(turbo, { cwd, env: { TURBO_TELEMETRY_DISABLED: '1' } })).stdout);
    return (
      tasks
        .filter(({ command }) => command !== '<NONEXISTENT>')
        // A pipeline that someone adds must not fail this test.
        .filter(({ taskId }) => /(irish-surnames|sqlite-releases|site)#/.test(taskId))
        .map(({ taskId, hash }) => [taskId.replace(/^@litesets\/(pipeline-)?/, ''), hash])
    );
  };
  const consumer = ['irish-surnames#build', 'site#build'];
  const steps = (name) => [`${name}#emit`, `${name}#normalize`];
  const expected = {
    'raw/sqlite-releases/chronology/snapshot.html': steps('sqlite-releases'),
    'raw/irish-surnames/scowl/snapshot.txt': [...steps('irish-surnames'), ...consumer],
    'pipelines/irish-surnames/curated/o-names.csv': [...steps('irish-surnames'), ...consumer],
    'packages/names/src/irish-grammar.ts': [...steps('irish-surnames'), ...consumer],
    'packages/clean/src/repair.ts': [...steps('irish-surnames'), ...steps('sqlite-releases'), ...consumer],
    'packages/emit/src/csv.ts': ['irish-surnames#emit', 'sqlite-releases#emit', ...consumer],
    'packages/names/src/sort.ts': consumer,
    'packages/clean/src/repair.test.ts': [],
    'README.md': [],
  };
  let before = new Map(await hashes());
  for (const [file, tasks] of Object.entries(expected)) {
    fs.appendFileSync(join(cwd, file), '\n');
    const after = await hashes();
    expect(
      after
        .filter(([task, hash]) => before.get(task) !== hash)
        .map(([task]) => task)
        .sort(),
      file,
    ).toEqual(tasks.sort());
    before = new Map(after);
  }
});

test('imports run one way, and the pure packages use nothing of Node', () => {
  const allowed = {
    files: [],
    clean: [],
    names: ['clean'],
    scrape: ['clean', 'files', 'tables'],
    read: ['files'],
    emit: ['clean', 'files', 'read', 'tables'],
    tables: [],
    match: ['clean', 'names'],
    lists: ['clean', 'match', 'names', 'tables'],
    cli: ['clean', 'files', 'lists', 'match', 'names', 'read', 'tables'],
  };
  for (const [name, siblings] of Object.entries(allowed)) {
    const source = join(ROOT, 'packages', name, 'src');
    const files = fs.readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
    const text = files.map((file) => fs.readFileSync(join(source, file), 'utf8')).join('');
    const imported = Array.from(text.matchAll(/'@litesets\/(\w+)/g), (match) => match[1]);
    expect(
      imported.filter((sibling) => sibling !== name && !siblings.includes(sibling)),
      name,
    ).toEqual([]);
    if (['clean', 'tables', 'names', 'match', 'lists'].includes(name))
      expect(text.match(/'node:.*|\b(?:Buffer|process)\.\w+/g), name).toBe(null);
  }
});

test('a git URL installs the root, so the root offers just what the package does', () => {
  const read = (folder) => fs.readFileSync(join(ROOT, folder, 'package.json'), 'utf8');
  const root = JSON.parse(read('').replaceAll('packages/irish-surnames/', ''));
  const consumer = JSON.parse(read('packages/irish-surnames'));
  const shared =
    'name version description license type sideEffects main exports typesVersions bin optionalDependencies';
  // As text, because the order of conditions counts.
  for (const field of shared.split(' '))
    expect(JSON.stringify(root[field]), field).toBe(JSON.stringify(consumer[field]));
  expect(root.files).toEqual([...consumer.files, 'package.json']);
});
