import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIRDS, demoProject, fakeServices, page, pushToNewRemote } from './support/demo-project.ts';
import { litesetsInProcess as litesets } from './support/in-process.ts';
import { commitAll, git, jsonLines, litesetsFromSource, tempFolder } from './support/index.ts';

test('scrape, build, diff and verify', async () => {
  const { site, cwd } = await demoProject();
  const build = () => litesets(['build'], { cwd });
  expect((await build()).stderr).toMatch(/birds has no snapshot/);
  expect((await litesets(['scrape', '--source', 'birds'], { cwd })).stdout).toBe(
    'demo/birds: captured, 8 rows\n',
  );
  expect((await build()).stdout).toContain('fish: awaiting first capture');
  commitAll(cwd);

  site.routes['/birds'] = page([...BIRDS.slice(1), 'auk']);
  await litesets(['scrape', 'demo'], { cwd });
  expect(await litesets(['verify'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/another snapshot of birds, fish/),
  });
  await build();
  expect((await litesets(['diff'], { cwd })).stdout).toMatch(/Removed.*crow.*Added.*auk.*cod/s);
  expect((await litesets(['verify'], { cwd })).code).toBe(0);
  expect((await litesets(['history', 'demo', 'crow'], { cwd })).stdout).toMatch(/v1 +added to animals.*crow/);

  fs.appendFileSync(join(cwd, 'raw/demo/fish/snapshot.html'), ' ');
  for (const result of [await build(), await litesets(['verify'], { cwd })])
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/differs from its record/) });
  expect((await litesets(['scrape', '--from', 'x.html'], { cwd })).stderr).toMatch(
    /--source one of: birds, fish/,
  );
});

// nightly.test.ts goes through all that can go wrong.
test('one night tags a change, and its release is published', async () => {
  const { site, home, cwd, litesets: installed } = await demoProject();
  await litesets(['scrape', '--source', 'birds'], { cwd });
  await litesets(['build'], { cwd });
  pushToNewRemote(cwd);

  expect(await installed(['nightly'], { cwd })).toMatchObject({ code: 0 });
  expect(git(join(home, 'remote.git'), 'show', 'demo-v2:artifacts/demo/animals.csv')).toContain('cod');
  const env = fakeServices(home, site.url)('gh');
  expect(await installed(['release', 'demo-v2'], { cwd, env })).toMatchObject({ code: 0 });
  expect(fs.readFileSync(join(home, 'notes'), 'utf8')).toMatch(/Added.*cod/s);
});

test('extract prints a JSON string a line, and says when it guessed or found nothing', async () => {
  const cwd = tempFolder({ 'page.html': Buffer.from(page(['Ó  Sé', 'A "B"']), 'latin1') });
  const { stdout, stderr } = await litesetsFromSource(['extract', 'page.html', '--select', 'li'], { cwd });
  expect(jsonLines(stdout)).toEqual(['Ó Sé', 'A "B"']);
  expect(stderr).toMatch(/windows-1252/);
  expect(await litesets(['extract', 'page.html', '--select', 'td'], { cwd })).toMatchObject({
    code: 1,
    stdout: '',
  });
});
