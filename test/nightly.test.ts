/**
 * One repository goes through a run of nights, so each test starts where the last one ended.
 * @module-tag slow
 */
import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BIRDS, demoProject, fakeServices, page, pipeline, pushToNewRemote } from './support/demo-project.ts';
import { git, run, writeFiles } from './support/index.ts';

const { site, home, cwd, litesets } = await demoProject();
const remote = (...args) => git(join(home, 'remote.git'), ...args);
const published = () => ({
  commits: remote('log', '--format=%s', 'main').split('\n'),
  tags: remote('tag').split('\n').filter(Boolean),
});
const nightly = (...args) => litesets(['nightly', ...args], { cwd });
const onGitHub = fakeServices(home, site.url);
const release = (...args) => litesets(['release', ...args], { cwd, env: onGitHub('gh', 'npm') });
const log = () => fs.readFileSync(join(home, 'log'), 'utf8');

beforeAll(async () => {
  await litesets(['scrape', '--source', 'birds'], { cwd });
  await run('npm', ['run', 'build'], { cwd });
  pushToNewRemote(cwd);
});

test('with nothing new there is no release, and a forbidden source fails the run', async () => {
  site.routes['/fish'] = (_, response) => response.writeHead(403).end();
  expect(await nightly()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('no release'),
    stderr: expect.stringMatching(/demo\/fish.*HTTP 403/),
  });
  expect(published()).toEqual({ commits: ['Start'], tags: [] });
});

test('a first capture is released, although another source turned to junk', async () => {
  Object.assign(site.routes, { '/fish': page(['cod']), '/birds': '<h1>For sale</h1>' });
  expect(await nightly()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/demo\/birds.*none of the expected rows/),
  });
  expect(published()).toEqual({ commits: ['Release demo-v2', 'Start'], tags: ['demo-v2'] });
  expect(remote('show', 'main:artifacts/demo/animals.csv')).toMatch(/cod\ncrow/);
  expect(JSON.parse(remote('show', 'main:artifacts/demo/datapackage.json')).version).toBe('2');
  expect(remote('show', 'main:raw/demo/fish/record.json')).toContain(`${site.url}/fish`);
});

test('a failed gate, failed tests or a refused push publish nothing, and the next run publishes once', async () => {
  const before = published();
  site.routes['/birds'] = page([...BIRDS, 'unicorn']);
  expect(await nightly()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Nothing was published.*must not have unicorn/s),
  });
  expect(git(cwd, 'status', '--porcelain')).toBe('');

  site.routes['/birds'] = page([...BIRDS.slice(1), 'auk']);
  for (const obstacle of ['tests-fail', 'remote.git/hooks/pre-receive']) {
    fs.mkdirSync(join(home, 'remote.git/hooks'), { recursive: true });
    fs.writeFileSync(join(home, obstacle), '#!/bin/sh\nexit 1', { mode: 0o755 });
    expect((await nightly()).code).toBe(1);
    fs.rmSync(join(home, obstacle));
    expect(published()).toEqual(before);
  }
  // As if the run had died between its commit and its tag.
  git(cwd, 'tag', '--delete', 'demo-v3');

  for (const _ of ['finishes', 'repeats']) {
    expect((await nightly()).code).toBe(0);
    expect(published()).toEqual({
      commits: ['Release demo-v3', ...before.commits],
      tags: ['demo-v2', 'demo-v3'],
    });
  }
});

test('the same rows are committed without a version, and an earlier tag that is unpublished fails the run', async () => {
  site.routes['/fish'] += '<!-- new -->';
  expect(await litesets(['nightly'], { cwd, env: onGitHub('gh') })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/demo-v2 is not published.*demo-v3 is not published/s),
  });
  expect([published().commits[0], published().tags.length]).toEqual(['Refresh snapshots', 2]);
  expect(log()).toContain('gh workflow run release.yml --ref main --raw-field tag=demo-v3');
});

test('a release that breaks off is finished by a repeat, once, with removals first in its notes', async () => {
  writeFiles(home, { 'upload-fails': '', visibility: '{"visibility":"PRIVATE"}' });
  expect((await release('demo-v3')).code).toBe(1);
  fs.rmSync(join(home, 'upload-fails'));
  expect((await release('demo-v3')).code).toBe(0);
  expect(log()).not.toContain('npm');
  for (const _ of ['publishes', 'repeats']) expect((await release('demo-v3', '--npm')).code).toBe(0);

  for (const call of ['gh release create', 'gh release edit', 'npm publish --access public'])
    expect(log().split(call)).toHaveLength(2);
  expect(log()).toMatch(/upload .*SHA256SUMS .*demo.sqlite/);
  expect(log()).toContain(
    `version=2.3.3 repository.type=git repository.url=git+${site.url}/owner/animals.git`,
  );
  expect(fs.readFileSync(join(home, 'notes'), 'utf8')).toMatch(/^Removed.*crow.*Added.*auk/s);
});

test('main releases an older tag with the files of that tag, and only a public repository gives provenance', async () => {
  fs.rmSync(join(home, 'on-npm'));
  writeFiles(home, { log: '', visibility: '{"visibility":"PUBLIC"}' });
  expect((await release('demo-v2', '--npm')).code).toBe(0);
  expect(fs.readFileSync(join(home, 'animals.csv'), 'utf8')).toContain('crow');
  expect(log()).toMatch(/release create demo-v2 .*demo.sqlite .*--latest=false/);
  expect(log()).not.toMatch(/release (upload|edit)/);
  expect(log()).not.toContain('npm');
  await release('demo-v3', '--npm');
  expect(log()).toContain('npm publish --provenance');
});

test("a broken pipeline, a gate or a check holds back no other dataset, and the cause is the job's summary", async () => {
  const { scripts } = JSON.parse(fs.readFileSync(join(cwd, 'package.json'), 'utf8'));
  const names = ['broken', 'checked', 'cheeky'];
  writeFiles(cwd, {
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { ...scripts, test: 'exit 1', 'test:data': 'node check.js' },
    }),
    'check.js': "console.log('checking'); if (process.argv[2] === 'checked') throw '<img>\\n# wrong';",
    ...Object.fromEntries(
      names.map((name) => [`pipelines/${name}/src/pipeline.ts`, pipeline(site.url, name, [name])]),
    ),
    'pipelines/broken/src/pipeline.ts': pipeline(site.url, 'broken').replace('maxLoss', 'maxloss'),
  });
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--message=More');
  Object.assign(site.routes, {
    '/checked': page(['ant']),
    '/cheeky': page(['unicorn']),
    '/fish': page(['eel']),
  });

  const summary = join(home, 'summary');
  const env = { ...onGitHub('gh'), GITHUB_STEP_SUMMARY: summary };
  const { code, stdout, stderr } = await litesets(['nightly'], { cwd, env });
  expect([code, published().tags]).toEqual([1, ['demo-v2', 'demo-v3', 'demo-v4']]);
  expect(log()).toContain('gh workflow run release.yml --ref demo-v4');
  expect(remote('ls-tree', '--name-only', 'main:raw')).toBe('demo');
  expect(stdout).toContain('checking');
  expect(stderr).toMatch(/broken.*Did you mean "maxLoss".*checked.*# wrong.*cheeky.*unicorn\.\n$/s);
  expect(fs.readFileSync(summary, 'utf8')).toMatch(/maxLoss.*\n {4}<img>\n {4}# wrong.*unicorn/s);
});

test('a night names a new field in its summary, and publishes no renamed column in the old format', async () => {
  const file = 'pipelines/demo/src/pipeline.ts';
  const commit = () => [git(cwd, 'add', '--all'), git(cwd, 'commit', '--message=Edit')];
  const asJson = pipeline(site.url, 'demo', ['birds'])
    .replace("htmlList('li')", 'jsonList()')
    .replace('htmlList', 'jsonList')
    .replace('(name) =>', '({ name }) =>');
  const offer = (extra) => {
    site.routes['/birds'] = JSON.stringify(
      [...BIRDS.slice(1), 'auk', 'eel'].map((name) => ({ name, ...extra })),
    );
  };
  const night = () =>
    litesets(['nightly'], {
      cwd,
      env: { LITESETS_PIPELINE: 'demo', GITHUB_STEP_SUMMARY: join(home, 'night') },
    });
  offer({});
  writeFiles(cwd, { [file]: asJson });
  await litesets(['scrape', 'demo'], { cwd });
  commit();
  offer({ wingspan: 1 });
  expect(await night()).toMatchObject({ code: 0, stderr: expect.stringContaining('"wingspan"') });
  expect(fs.readFileSync(join(home, 'night'), 'utf8')).toMatch(/Warnings for demo.*"wingspan"/s);

  writeFiles(cwd, {
    [file]: asJson.replace(/tables: .*/s, (rest) =>
      rest.replace(/\bname\b/g, 'label').replace('({ label }) =>', '({ name: label }) =>'),
    ),
  });
  fs.rmSync(join(cwd, 'artifacts/demo'), { recursive: true });
  commit();
  expect(await night()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/name is renamed to label.*formatVersion to 2/s),
  });
  git(cwd, 'revert', '--no-edit', 'HEAD');
});

test('a long quiet spell gets a commit, so that the schedule stays on', async () => {
  const date = new Date(Date.now() - 50 * 86_400_000).toISOString();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  await run('git', [...identity, 'commit', '--allow-empty', '--message=Old'], {
    cwd,
    env: { GIT_COMMITTER_DATE: date },
  });
  await nightly();
  expect([published().commits[0], published().tags.length]).toEqual(['Keep the nightly schedule alive', 3]);
});

test('work in progress is never committed', async () => {
  writeFiles(cwd, { 'draft.txt': '' });
  expect(await nightly()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/uncommitted changes in draft.txt/),
  });
});
