import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import {
  captureSource,
  fetchPlace,
  NO_LICENCE,
  readSnapshot,
  type Snapshot,
  sourceRows,
} from '@litesets/scrape';
import { emitTo } from '../commands/emit.ts';
import { normalize } from '../commands/normalize.ts';
import { timeoutMsOf } from '../commands/reading-flags.ts';
import { withHttp } from '../commands/scrape.ts';
import { folderWith, loadPipeline, type Places, placesOf } from '../project.ts';
import { inTemporaryFolder } from '../temporary.ts';
import { draftPipeline, planSource } from './draft.ts';
import type { InitOptions } from './options.ts';
import { type Draft, pipelineFile, storedType } from './pipeline-file.ts';
import { type Files, keepInGit, projectFiles } from './project-files.ts';

/** Captures into `raw`, and drafts the pipeline from what was stored. */
function capture(name: string, raw: string, options: InitOptions): Promise<Draft> {
  return withHttp(async (http) => {
    const fetched = await fetchPlace(http, options.from, timeoutMsOf(options));
    const plan = await planSource(name, fetched, options);
    const folder = join(raw, plan.source.id);
    const { warning } = await captureSource(plan.source, folder, { http, fetched, origin: options.origin });
    if (warning) console.warn(`warning: ${warning}`);
    return draftPipeline(plan, sourceRows(plan.source, readSnapshot(folder) as Snapshot));
  });
}

/** Writes new files and runs `check`. On any failure it removes all that it made. */
async function writeWhole(root: string, files: Files, check: () => Promise<unknown>): Promise<void> {
  const made: string[] = [];
  try {
    for (const [file, content] of Object.entries(files)) {
      const path = join(root, file);
      const newFolder = fs.mkdirSync(dirname(path), { recursive: true });
      if (newFolder) made.push(newFolder);
      const descriptor = fs.openSync(path, 'wx');
      made.push(path);
      fs.writeFileSync(descriptor, content);
      fs.closeSync(descriptor);
    }
    await check();
  } catch (error) {
    for (const path of made) fs.rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

function report({ name, root }: Places, { source, table, columns, key, notes }: Draft, files: Files): void {
  const keyNames = key.columns.map((column) => column.name).join(', ');
  const types = columns.map(
    (column) => `${column.name} ${storedType(column.type)}${column.nullable ? ' or null' : ''}`,
  );
  const lines = [
    `${table}: ${columns[0]?.values.length} rows of ${types.join(', ')}`,
    key.isUnique
      ? `The key is ${keyNames}.`
      : 'No columns are unique, so the key ends in a count of the rows that agree.',
    ...notes,
    source.licence === NO_LICENCE &&
      'No licence is stated. Check that you may use the data, and name it in the pipeline.',
    'import' in source.origin &&
      `A file has no address: refresh it with \`npx litesets scrape ${name} --from FILE\`.`,
    ...Object.keys(files).map(
      (file) => !/(?:page-\d+|record)\.\w+$/.test(file) && `  wrote ${relative('.', join(root, file))}`,
    ),
    `Next: npx litesets build ${name}`,
  ];
  console.log(lines.filter(Boolean).join('\n'));
}

export async function init(name: string, options: InitOptions): Promise<void> {
  if (!/^[a-z][a-z\d_-]{0,99}$/.test(name))
    throw new Error(`"${name}" cannot name a dataset. Start with a letter, and use a-z, 0-9, - and _.`);
  if (/^https?:\/\/[^/?#]*@/i.test(options.from))
    throw new Error(
      'The URL holds a user name or password, which would be committed. Start from a saved copy, and then give the source an origin with secret(NAME) in a header.',
    );
  const places = placesOf(folderWith(['pipelines', 'package.json']) ?? process.cwd(), name);
  const { root } = places;
  const taken = [places.folder, places.raw, places.artifacts].find((path) => fs.existsSync(path));
  if (taken)
    throw new Error(
      `${relative('.', taken)} exists already, and init overwrites nothing. Choose another name, or remove pipelines/${name}, raw/${name} and artifacts/${name}.`,
    );

  await inTemporaryFolder(async (scratch) => {
    const draft = await capture(name, scratch, options);
    const files: Files = { [relative(root, places.entry)]: pipelineFile(draft) };
    for (const file of fs.readdirSync(join(scratch, draft.source.id)))
      files[join('raw', name, draft.source.id, file)] = fs.readFileSync(join(scratch, draft.source.id, file));
    Object.assign(files, projectFiles(places));
    // A trial, so that what is left behind is sure to build.
    await writeWhole(root, files, async () => {
      const located = await loadPipeline(places);
      emitTo(join(scratch, '_trial'), located, normalize(located));
    });
    report(places, draft, files);
    keepInGit(places, files);
  });
}
