import { type Name, type Names, OUTCOMES } from '@litesets/names';
import type { Result } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { readPeople } from '../people.ts';
import { ExternalSort } from './external-sort.ts';

/** In characters. Hits beyond this go to disk, so memory stays flat even when every row matches. */
const HITS_IN_MEMORY = 1_000_000;

export function search(names: Names, query: string): ListJob {
  if (names.queryKeys(query).length === 0)
    throw new Error('The query has no letters. Give a surname or a whole name.');
  return {
    additions: { columns: ['match'], toJson: ([outcome]) => ({ outcome }) },
    async *run(list, host) {
      const { reporter, openScratchFile } = host;
      const hits = new ExternalSort<Result>(openScratchFile, HITS_IN_MEMORY);
      let count = 0;
      // An index for each batch keeps memory flat, and the answers those of the library.
      for await (const batch of readPeople(list, host)) {
        for (const { item, outcome } of names
          .createNameIndex(batch, ({ name }): Name => name ?? '')
          .search(query)) {
          hits.add(String(OUTCOMES.indexOf(outcome)), { row: item.row, added: [outcome] });
          count++;
        }
      }
      yield* hits.batches();
      if (count > 0) return;
      const { surname } = names.parseName(query);
      const near = names
        .suggest(surname, { limit: 3 })
        .filter((other) => names.matchNames(other, surname).outcome === 'different');
      reporter.note(
        `No row matches "${query}".${near.length > 0 ? ` Similar surnames: ${near.join(', ')}.` : ''}`,
      );
      reporter.notFound();
    },
  };
}
