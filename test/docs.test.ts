// Runs the examples in the manual. In a js block, `expression; // => value` is checked. In a console
// block, each `$` line is run and must print the lines under it. Blocks of a page share one folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_BIN, ROOT, run, serve, tempFolder, writeFiles } from './support/index.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'packages/irish-surnames/README.md',
  'packages/litesets/README.md',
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
const GIT_IDENTITY = {
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
};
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

const withoutCode = (text) => text.replace(/^```[\s\S]*?^```/gm, '');

/** The anchors that GitHub gives a page: one for each heading, with a number after a repeated one. */
function anchorsOf(page) {
  const text = withoutCode(read(page));
  const slugs = Array.from(text.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  const numbered = slugs.map((slug, position) => {
    const earlier = slugs.slice(0, position).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
  return [...numbered, ...Array.from(text.matchAll(/<a id="([^"]+)"/g), (match) => match[1])];
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return fs.existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

describe.each(PAGES)('%s', (page) => {
  const text = read(page);
  const cwd = tempFolder();
  fs.symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const env = {
    ...GIT_IDENTITY,
    RELEASE_URL: site.url,
    PATH: `${BUILT_BIN}:${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}`,
  };

  // Commands are slow to start, and a page's other examples may need what they wrote.
  const options = { tags: page !== 'README.md' && text.includes('```console') ? ['slow'] : [] };

  test('its links lead somewhere, and its npm scripts exist', () => {
    const links = Array.from(withoutCode(text).matchAll(/\]\(([^)]+)/g), (match) => match[1]);
    expect(links.filter((link) => !link.includes('://') && !leadsSomewhere(page, link))).toEqual([]);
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
      test.skipIf(code.includes('extensions:') && lacks('cc '))(title, options, async () => {
        writeFiles(cwd, { [`example-${index}.mjs`]: asScript(code) });
        process.chdir(cwd);
        await import(join(cwd, `example-${index}.mjs`)).finally(() => process.chdir(ROOT));
      });
    } else if (language === 'console') {
      const steps = code
        .split(/^\$ /m)
        .slice(1)
        .map((step) => /^(.*)\n([\s\S]*)/.exec(step));
      test.skipIf(lacks(steps.map((step) => step[1]).join('\n')))(title, options, async () => {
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
