import { join } from 'node:path';
import {
  type CaptureOptions,
  captureSource,
  HttpClient,
  hasSnapshot,
  NO_LICENCE,
  type RemoteSource,
} from '@litesets/scrape';
import type { Command, Option } from 'commander';
import { attempt, throwIfAny } from '../attempt.ts';
import { repositoryUrl } from '../github.ts';
import { isRemote } from '../pipeline.ts';
import { type Located, loadPipelines, ONE_OR_ALL } from '../project.ts';

export interface ScrapeOptions extends Omit<CaptureOptions, 'http' | 'fetched'> {
  source?: string;
}

export async function withHttp<Result>(work: (http: HttpClient) => Promise<Result>): Promise<Result> {
  const http = new HttpClient({ contact: process.env.LITESETS_CONTACT ?? repositoryUrl() });
  try {
    return await work(http);
  } finally {
    await http.close();
  }
}

/** Why a source is passed over, unless it is named. */
function reasonToSkip(
  source: RemoteSource,
  folder: string,
  command: string,
  from?: string,
): string | undefined {
  if ('import' in source.origin && !from)
    return `it is a file with no address. To refresh it, run \`${command} --from FILE\``;
  const isUnlicensed = [NO_LICENCE.toLowerCase(), ''].includes(source.licence?.trim().toLowerCase() ?? '');
  if (isUnlicensed && !hasSnapshot(folder))
    return `it states no licence. If you may use it, capture it once with \`${command}${from ? ' --from FILE' : ''}\``;
  return undefined;
}

/** Captures each chosen source, going on past failures. */
export async function scrape(
  pipelines: Located[],
  options: ScrapeOptions = {},
): Promise<{ failures: string[]; warnings: string[] }> {
  const all = pipelines.flatMap((located) =>
    located.pipeline.sources.filter(isRemote).map((source) => ({ located, source })),
  );
  const chosen = all.filter(({ source }) => (options.source ?? source.id) === source.id);
  const choices = all.map(({ source }) => source.id).join(', ');
  if (options.source && chosen.length === 0)
    throw new Error(`There is no source "${options.source}". Choose from: ${choices}.`);
  if (options.from && chosen.length !== 1)
    throw new Error(
      `--from replaces the snapshot of one source. Name its pipeline, and give --source one of: ${choices}.`,
    );
  if (options.origin && !options.from)
    throw new Error('--origin describes the file that --from imports. Give both.');

  const failures: string[] = [];
  const warnings: string[] = [];
  await withHttp(async (http) => {
    for (const { located, source } of chosen) {
      const label = `${located.pipeline.name}/${source.id}`;
      const folder = join(located.raw, source.id);
      const command = `npx litesets scrape ${located.pipeline.name} --source ${source.id}`;
      const reason = options.source ? undefined : reasonToSkip(source, folder, command, options.from);
      if (reason && options.from) throw new Error(`${label} is not imported: ${reason}.`);
      if (reason) {
        console.log(`${label}: skipped, as ${reason}`);
        continue;
      }
      await attempt(failures, `${label} failed, and its snapshot is untouched`, async () => {
        const { changed, rows, pages, warning } = await captureSource(source, folder, { ...options, http });
        if (warning) warnings.push(`${source.id}: ${warning}`);
        const size = `${rows} rows${pages ? ` in ${pages} pages` : ''}`;
        console.log(
          `${label}: ${changed ? 'captured' : 'unchanged'}, ${size}${warning ? ` (${warning})` : ''}`,
        );
      });
    }
  });
  return { failures, warnings };
}

export function addScrapeCommand(program: Command, acceptLoss: Option): void {
  program
    .command('scrape')
    .description('fetch each source, and store it as a snapshot in raw/')
    .argument('[pipeline]', ONE_OR_ALL)
    .option('--source <id>', 'fetch only this source')
    .option(
      '--from <file-or-url>',
      "read a copy that you saved, or a mirror, instead of the source's own address",
    )
    .option('--origin <text>', "where the saved copy came from, to be written in the snapshot's record")
    .addOption(acceptLoss)
    .action(async (name, options) => throwIfAny((await scrape(await loadPipelines(name), options)).failures));
}
