import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { attempt } from './attempt.ts';
import { assertPipeline } from './declaration.ts';
import { importDefault } from './import-typescript.ts';
import type { Pipeline } from './pipeline.ts';

/** Where a dataset's files live. */
export interface Places {
  name: string;
  root: string;
  folder: string;
  entry: string;
  raw: string;
  artifacts: string;
  normalized: string;
  versionFile: string;
}

export interface Located extends Places {
  pipeline: Pipeline;
}

/** The nearest folder, from `start` up, that holds one of `marks`. */
export function folderWith(marks: string[], start: string = process.cwd()): string | undefined {
  if (marks.some((mark) => existsSync(join(start, mark)))) return start;
  return dirname(start) === start ? undefined : folderWith(marks, dirname(start));
}

const START_ONE = 'Start a dataset with `npx litesets init NAME --from URL`.';

export function findRoot(): string {
  const root = folderWith(['pipelines']);
  if (!root) throw new Error(`There is no pipelines/ folder at or above ${process.cwd()}. ${START_ONE}`);
  return root;
}

export function placesOf(root: string, name: string): Places {
  const folder = join(root, 'pipelines', name);
  return {
    name,
    root,
    folder,
    entry: join(folder, 'src', 'pipeline.ts'),
    raw: join(root, 'raw', name),
    artifacts: join(root, 'artifacts', name),
    normalized: join(folder, 'build', 'normalized.bin'),
    versionFile: join(folder, 'VERSION'),
  };
}

/** The help for an argument that goes to `findDatasets`. */
export const ONE_OR_ALL = 'the name of a dataset (default: every dataset)';

/** The named dataset, or all of them. The nightly run sets LITESETS_PIPELINE, to keep a project's scripts to one. */
export function findDatasets(only: string | undefined = process.env.LITESETS_PIPELINE): Places[] {
  const root = findRoot();
  const all = readdirSync(join(root, 'pipelines'))
    .sort()
    .map((name) => placesOf(root, name))
    .filter(({ entry }) => existsSync(entry));
  if (all.length === 0) throw new Error(`${root} has no pipelines/NAME/src/pipeline.ts. ${START_ONE}`);
  const chosen = all.filter(({ name }) => !only || name === only);
  if (chosen.length === 0)
    throw new Error(
      `There is no pipeline "${only}". Choose from: ${all.map(({ name }) => name).join(', ')}.`,
    );
  return chosen;
}

export async function loadPipeline(places: Places): Promise<Located> {
  try {
    const pipeline = (await importDefault(places.entry)) as Pipeline | undefined;
    if (pipeline) assertPipeline(pipeline);
    if (pipeline?.name !== places.name)
      throw new Error(`It must have a default export, a pipeline named "${places.name}".`);
    return { ...places, pipeline };
  } catch (error) {
    throw new Error(`${relative(places.root, places.entry)}: ${(error as Error).message}`, { cause: error });
  }
}

export const loadPipelines = (only?: string): Promise<Located[]> =>
  Promise.all(findDatasets(only).map(loadPipeline));

/** Runs `work` on the named pipeline or on each, going on past failures, which it returns. */
export async function forEachPipeline(
  only: string | undefined,
  work: (located: Located) => unknown,
): Promise<string[]> {
  const failures: string[] = [];
  for (const places of findDatasets(only))
    await attempt(failures, places.name, async () => work(await loadPipeline(places)));
  return failures;
}

export function readVersion({ versionFile }: Places): number {
  const text = existsSync(versionFile) ? readFileSync(versionFile, 'utf8').trim() : '1';
  if (!/^[1-9]\d*$/.test(text))
    throw new Error(`${versionFile} must hold a whole number from 1 up, not "${text}".`);
  return Number(text);
}
