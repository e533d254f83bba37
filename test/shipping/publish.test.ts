// A release with the real npm, against a registry on the loopback interface.
import fs from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { BIRDS, demoProject, fakeServices, page } from '../support/demo-project.ts';
import { commitAll, git, writeFiles } from '../support/index.ts';
import { succeed } from '../support/stranger.ts';

const packages = {};
const tarballs = {};
const server = createServer(async (request, response) => {
  const name = request.url.slice(1);
  if (request.method === 'PUT') {
    const sent = await json(request);
    const known = packages[name] ?? { name, versions: {}, 'dist-tags': {} };
    for (const field of ['versions', 'dist-tags']) Object.assign(known[field], sent[field]);
    for (const [file, { data }] of Object.entries(sent._attachments))
      tarballs[`${name}/-/${file}`] = Buffer.from(data, 'base64');
    packages[name] = known;
  }
  const body = tarballs[name] ?? (packages[name] && JSON.stringify(packages[name]));
  response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body ?? '{}');
});
await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
afterAll(() => server.close().closeAllConnections());
const address = `//127.0.0.1:${server.address().port}/`;

describe.each([
  ['a generated package', 'demo-generated', '1.0'],
  ["a project's own package", 'demo-animals', '2.3'],
])('%s', async (_, name, series) => {
  const { site, home, cwd, litesets } = await demoProject();
  const isOwn = name === 'demo-animals';
  writeFiles(home, { npmrc: `${address}:_authToken=test\n` });
  const env = {
    ...fakeServices(home, site.url)('gh'),
    npm_config_registry: `http:${address}`,
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_cache: join(home, 'cache'),
  };
  const edit = (file, change) =>
    writeFiles(cwd, { [file]: change(fs.readFileSync(join(cwd, file), 'utf8')) });
  if (isOwn) edit('package.json', (text) => JSON.stringify({ ...JSON.parse(text), workspaces: ['package'] }));
  else
    edit('pipelines/demo/src/pipeline.ts', (text) =>
      text.replace("npmPackage: 'package'", `npmName: '${name}'`),
    );
  git(home, 'init', '--bare', '--initial-branch=main', 'remote.git');
  git(commitAll(cwd), 'remote', 'add', 'origin', '../remote.git');

  /** Builds this version from these rows, tags it, and releases the tag. */
  async function release(version, birds) {
    site.routes['/birds'] = page(birds);
    writeFiles(cwd, { 'pipelines/demo/VERSION': `${version}\n` });
    for (const command of ['scrape', 'build'])
      expect(await litesets([command], { cwd })).toMatchObject({ code: 0 });
    fs.copyFileSync(join(cwd, 'artifacts/demo/demo.sqlite'), join(cwd, 'package/demo.sqlite'));
    git(cwd, 'add', '--all');
    git(cwd, 'commit', '--allow-empty', '--message=Data');
    git(cwd, 'tag', '--force', '--annotate', '--message=Notes', `demo-v${version}`);
    git(cwd, 'push', '--force', '--tags', 'origin', 'main');
    fs.rmSync(join(home, `demo-v${version}`), { force: true });
    const result = await litesets(['release', `demo-v${version}`, '--npm'], { cwd, env });
    return { ...result, isOnGitHub: fs.existsSync(join(home, `demo-v${version}`)) };
  }

  test('is published once, and a repeat finds the same data there', async () => {
    expect(await release(1, BIRDS)).toMatchObject({ code: 0, isOnGitHub: true });
    expect(packages[name]['dist-tags']).toEqual({ latest: `${series}.1` });
    expect(await release(1, BIRDS)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('with the same data'),
    });
  });

  test('other data under that version fails the release, with the mend', async () => {
    expect(await release(1, [...BIRDS, 'auk'])).toMatchObject({
      code: 1,
      isOnGitHub: false,
      stderr: expect.stringMatching(/with other data.*Write 2 in pipelines\/demo\/VERSION/),
    });
  });

  test('a higher version on npm stays the latest, and the release is finished with a warning', async () => {
    const higher = writeFiles(join(home, 'higher'), {
      'package.json': JSON.stringify({ name, version: '10.0.0' }),
    });
    await succeed('npm', ['publish'], higher, env);
    expect(await release(2, [...BIRDS, 'auk'])).toMatchObject({
      code: 0,
      isOnGitHub: true,
      stderr: expect.stringContaining('npm has the higher version 10.0.0'),
    });
    expect(packages[name]['dist-tags']).toEqual({ latest: '10.0.0', dataset: `${series}.2` });
  });
});
