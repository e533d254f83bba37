import fs from 'node:fs';
import { join } from 'node:path';
import { commitAll, git, LITESETS, node, ROOT, serve, tempFolder, writeFiles } from './index.ts';

export const page = (words) =>
  `<html><body><ul>${words.map((word) => `<li>${word}</li>`).join('')}</ul></body></html>`;
export const BIRDS = ['crow', 'finch', 'heron', 'lark', 'owl', 'robin', 'swift', 'wren'];

export const pipeline = (url, name = 'demo', ids = ['birds', 'fish']) => `
import { definePipeline, htmlList } from 'litesets';
const source = (id, optional) =>
  ({ id, title: id, credit: 'A test', licence: 'CC0-1.0', origin: { url: '${url}/' + id }, rows: htmlList('li'), optional });
const sources = ${JSON.stringify(ids)}.map((id) => source(id, id !== 'birds'));
export default definePipeline({
  name: '${name}', title: 'Animals', licence: 'CC0-1.0', formatVersion: 1, npmPackage: 'package', sources,
  tables: { animals: { description: 'Animals.', columns: { name: { type: 'text', description: 'A name.' } }, key: ['name'] } },
  gates: { animals: { maxLoss: 0.25, absent: { name: ['unicorn'] } } },
  normalize({ sift, add }) {
    for (const one of sources) sift(one, (name) => (add('animals', { name }), 'keep'));
  },
});`;

/** A small project whose two sources are on a loopback site. */
export async function demoProject() {
  const site = await serve({ '/birds': page(BIRDS), '/fish': page(['cod']) });
  const bin = '../litesets/bin/litesets.js';
  const scripts = {
    build: `node ${bin} build`,
    test: '! cat ../tests-fail 2>/dev/null',
  };
  const home = tempFolder({
    'work/package.json': JSON.stringify({ type: 'module', scripts }),
    'work/package/package.json': JSON.stringify({ name: 'demo-animals', version: '2.3.0' }),
    // Outside the checkout the command runs its built code, which starts three times as fast.
    'litesets/bin/litesets.js': fs.readFileSync(LITESETS),
    'litesets/package.json': '{ "type": "module" }',
    'work/.gitignore': 'build/\n',
    'work/pipelines/demo/src/pipeline.ts': pipeline(site.url),
  });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'));
  fs.symlinkSync(join(ROOT, 'packages/litesets/dist'), join(home, 'litesets/dist'));
  return { site, home, cwd: join(home, 'work'), litesets: (args, options) => node([bin, ...args], options) };
}

/** Commits the project, and pushes it to a bare repository named remote.git beside it. */
export function pushToNewRemote(cwd) {
  git(join(cwd, '..'), 'init', '--bare', '--initial-branch=main', 'remote.git');
  git(commitAll(cwd), 'remote', 'add', 'origin', '../remote.git');
  git(cwd, 'push', '--set-upstream', 'origin', 'main');
}

// Stand-ins for the two services that cannot be reached from a test. They log their calls.
const GH = `#!/bin/sh
echo "gh $*" >> "$STATE/log"
upload() { test ! -e "$STATE/upload-fails" && for file; do case $file in *.csv) cp "$file" "$STATE";; esac; done; }
case "$1 $2" in
  "release view") cat "$STATE/$3" 2>/dev/null || { echo 'release not found' >&2; exit 1; } ;;
  "release create") cat > "$STATE/notes"; echo '{"isDraft":true}' > "$STATE/$3"; upload "$@" && echo '{"isDraft":false}' > "$STATE/$3" ;;
  "release upload") upload "$@" ;;
  "repo view") cat "$STATE/visibility" ;;
  "release edit") echo '{"isDraft":false}' > "$STATE/$3" ;;
esac`;
const NPM = `#!/bin/sh
echo "npm $*" >> "$STATE/log"
case "$1" in
  view) cat "$STATE/on-npm" ;;
  publish) grep -ho -m1 -i 'content_\\?hash": "[0-9a-f]*' ../artifacts/demo/datapackage.json package.json | sed 's/.*"//' > "$STATE/on-npm" ;;
esac`;

/** Gives the environment of a GitHub job, with the named stand-ins, which keep their state in `home`. */
export function fakeServices(home, url) {
  writeFiles(home, { 'gh/gh': GH, 'npm/npm': NPM });
  for (const tool of ['gh/gh', 'npm/npm']) fs.chmodSync(join(home, tool), 0o755);
  return (...tools) => ({
    STATE: home,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: 'owner/animals',
    PATH: [...tools.map((tool) => join(home, tool)), process.env.PATH].join(':'),
  });
}
