// Runs the examples in the manual. In a js block, `expression; // => value` is checked. In a console
// block, each `$` line is run and must print the lines under it. Blocks of a page share one folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, ROOT, run, serve, tempFolder, writeFiles } from './support/index.ts';

const PAGES = [
  'README.md',
  'packages/irish-surnames/README.md',
  ...fs
    .readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (file) => fs.readFileSync(join(ROOT, file), 'utf8');
const published = Object.fromEntries(
  ['irish-surnames.sqlite', 'SHA256SUMS'].map((file) => [
    `/${file}`,
    fs.readFileSync(join(ROOT, 'artifacts/irish-surnames', file)),
  ]),
);
const site = await serve(published);
const hasBuiltInSqlite = Boolean(process.getBuiltinModule('node:sqlite'));
// A stock machine may lack these; .ci/run installs the first two, and the driver's build needs the third.
const lacks = (script) =>
  ['sqlite3', 'python3', 'cc'].some(
    (tool) => new RegExp(`^${tool} `, 'm').test(script) && spawnSync(tool, ['--version']).error,
  );

function asScript(code) {
  const checked = code.replace(
    /^(.+);\s+\/\/ => (.+)$/gm,
    'assert.deepEqual(JSON.parse(JSON.stringify([$1])), JSON.parse(JSON.stringify([$2])));',
  );
  const driver = hasBuiltInSqlite ? "import { DatabaseSync as Database } from 'node:sqlite';" : '$&';
  return `import assert from 'node:assert/strict';\n${checked.replace("import Database from 'better-sqlite3';", driver)}`;
}

describe.each(PAGES)('%s', (page) => {
  const text = read(page);
  const cwd = tempFolder();
  fs.symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const env = { RELEASE_URL: site.url, PATH: `${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}` };

  test('its links lead somewhere, and its npm scripts exist', () => {
    const links = Array.from(text.matchAll(/\]\(([^)#]+)/g), (match) => match[1]).filter(
      (link) => !link.includes('://'),
    );
    expect(links.filter((link) => !fs.existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
    const { scripts } = JSON.parse(read('package.json'));
    expect(
      Array.from(text.matchAll(/npm run ([\w:]+)/g), (match) => match[1]).filter(
        (name) => !(name in scripts),
      ),
    ).toEqual([]);
  });

  for (const { 1: language, 2: file, 3: code, index } of text.matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm)) {
    const title = `the ${language} example on line ${text.slice(0, index).split('\n').length}`;
    if (file.includes('/')) test(`${title} is ${file}`, () => expect(code).toBe(read(file)));
    else if (file) writeFiles(cwd, { [file]: code });
    else if (language === 'js') {
      test.skipIf(code.includes('extensions:') && lacks('cc '))(title, async () => {
        const { code: status, stderr } = await node(['example.mjs'], {
          cwd: writeFiles(cwd, { 'example.mjs': asScript(code) }),
        });
        expect(status, stderr).toBe(0);
      });
    } else if (language === 'console') {
      const steps = code
        .split(/^\$ /m)
        .slice(1)
        .map((step) => /^(.*)\n([\s\S]*)/.exec(step));
      test.skipIf(lacks(steps.map((step) => step[1]).join('\n')))(title, async () => {
        for (const [, line, output] of steps) {
          const {
            code: status,
            stdout,
            stderr,
          } = await run('sh', ['-c', line.replace('npx ', '')], { cwd, env });
          if (output) expect(stdout.replace(/\ufeff|\r/g, ''), stderr).toBe(output);
          else expect(status, stderr).toBe(0);
        }
      });
    }
  }
});
