import { type ReviewPair, readDecisions, writeList } from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { Additions, Result } from '@litesets/tables';
import { createHost, inBatches, openChosen, openSource, type PageHost } from './host.ts';
import { allItems } from './pages.ts';
import type { Note, Rows } from './protocol.ts';

export interface MadeFile {
  blob: Blob;
  notes: Note[];
}

async function fileOf(pieces: AsyncIterable<string | Uint8Array>, { reporter }: PageHost): Promise<MadeFile> {
  const parts: BlobPart[] = [];
  for await (const piece of pieces) parts.push(piece as BlobPart);
  return { blob: new Blob(parts, { type: 'application/octet-stream' }), notes: reporter.notes };
}

function* withProgress(results: Result[], { reporter }: PageHost): Generator<Result[]> {
  let done = 0;
  for (const batch of inBatches(results)) {
    yield batch;
    done += batch.length;
    reporter.progress('writing the rows', done, results.length);
  }
  reporter.show({ text: 'finishing' });
}

export async function writeRows(
  names: Names,
  { rows, extension }: { rows: Rows; extension: string },
): Promise<MadeFile> {
  const host = createHost(names);
  const { list, added, copied, results } = rows;
  // Only a copy of the user's workbook needs the file again.
  const isCopy = extension === '.xlsx' && list.layout.format === 'xlsx';
  const layout = isCopy ? await openChosen(list, host) : list.layout;
  const additions: Additions = {
    columns: added,
    toJson: (values) => Object.fromEntries(added.map((heading, index) => [heading, values[index]])),
    copied: copied && extension === '.xlsx' ? await openSource(copied, createHost(names)) : undefined,
  };
  return fileOf(
    writeList(layout, additions, withProgress(allItems(results), host), { extension }, host),
    host,
  );
}

export async function readAnswers(names: Names, file: File): Promise<ReviewPair[]> {
  const host = createHost(names);
  const pairs = await readDecisions(host.reporter.read(file), file.name, host);
  return pairs.filter(({ decision }) => decision !== '');
}
