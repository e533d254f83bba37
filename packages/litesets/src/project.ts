import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRemote, type Pipeline } from './pipeline.ts';

/** A pipeline and the places where its files live. */
export interface Located {
  pipeline: Pipeline;
  root: string;
  folder: string;
  raw: string;
  artifacts: string;
  normalized: string;
  versionFile: string;
}

export function findRoot(start: string = process.cwd()): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'pipelines'))) return folder;
    if (dirname(folder) === folder)
      throw new Error(`No pipelines/ folder at or above ${start}. Run this inside the repository.`);
  }
}

export function locate(root: string, pipeline: Pipeline): Located {
  const folder = join(root, 'pipelines', pipeline.name);
  const ids = pipeline.sources.filter(isRemote).map(({ id }) => id);
  const unusable = ids.find((id, index) => !/^[a-z\d][a-z\d-]*$/.test(id) || ids.indexOf(id) !== index);
  if (unusable !== undefined)
    throw new Error(`The source ID "${unusable}" names a folder: make it unique, of a-z, 0-9 and -.`);
  return {
    pipeline,
    root,
    folder,
    raw: join(root, 'raw', pipeline.name),
    artifacts: join(root, 'artifacts', pipeline.name),
    normalized: join(folder, 'build', 'normalized.bin'),
    versionFile: join(folder, 'VERSION'),
  };
}

/** The named pipeline, or all of them. */
export async function loadPipelines(only?: string, root: string = findRoot()): Promise<Located[]> {
  const entry = (name: string): string => join(root, 'pipelines', name, 'src', 'pipeline.ts');
  const names = readdirSync(join(root, 'pipelines'))
    .filter((name) => existsSync(entry(name)))
    .sort();
  if (only && !names.includes(only))
    throw new Error(`There is no pipeline "${only}". Choose from: ${names.join(', ')}.`);
  return Promise.all(
    (only ? [only] : names).map(async (name) => {
      const pipeline: Pipeline | undefined = (await import(pathToFileURL(entry(name)).href)).default;
      if (pipeline?.name !== name)
        throw new Error(`${entry(name)} must have a default export, a pipeline named "${name}".`);
      return locate(root, pipeline);
    }),
  );
}

export function readVersion({ versionFile }: Located): number {
  const text = existsSync(versionFile) ? readFileSync(versionFile, 'utf8').trim() : '1';
  if (!/^[1-9]\d*$/.test(text))
    throw new Error(`${versionFile} must hold a whole number from 1 up, not "${text}".`);
  return Number(text);
}
