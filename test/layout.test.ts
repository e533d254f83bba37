import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/index.ts';

const FOLDERS = fs
  .readdirSync(join(ROOT, 'packages'))
  .map((name) => `packages/${name}/src`)
  .concat(fs.readdirSync(join(ROOT, 'pipelines')).map((name) => `pipelines/${name}/src`))
  .filter((folder) => fs.existsSync(join(ROOT, folder)));

/** Each source file of a folder, with the files of that folder that it imports. Types count too. */
function importsIn(folder) {
  const files = fs
    .readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file));
  const importsOf = (file) =>
    Array.from(
      fs.readFileSync(join(ROOT, folder, file), 'utf8').matchAll(/(?:from |import[ (])'(\.[^']+)'/g),
      ([, path]) => join(dirname(file), path),
    ).filter((path) => files.includes(path));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function cyclesIn(imports) {
  const [cycles, visited] = [new Set(), new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) cycles.add([...trail.slice(trail.indexOf(file)), file].join(' -> '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file)) visit(next, [...trail, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return [...cycles];
}

describe.each(FOLDERS)('%s', (folder) => {
  const imports = importsIn(folder);

  test('has no import cycle', () => expect(cyclesIn(imports)).toEqual([]));

  test('has no two files of one name, other than index.ts', () => {
    const files = [...imports.keys()].filter((file) => basename(file) !== 'index.ts');
    const hasNamesake = (file) => files.some((other) => other !== file && basename(other) === basename(file));
    expect(files.filter(hasNamesake)).toEqual([]);
  });
});
