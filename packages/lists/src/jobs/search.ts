import type { Names } from '@litesets/match';
import type { Result, Row } from '@litesets/tables';
import { ListError } from '../faults.ts';
import type { ListJob } from '../job.ts';
import { ExternalSort } from './external-sort.ts';
import { fuzzyHint } from './notes.ts';
import { rowsOf } from './packed-row.ts';
import { scoreAsJson } from './results.ts';
import { similarSurnames } from './similar-surnames.ts';
import { workOn } from './work.ts';

/** In characters. Hits beyond this go to disk, so memory stays flat even when every row matches. */
const HITS_IN_MEMORY = 1_000_000;
/** Enough for the commoner surnames of any list, and few enough to compare in a second. */
const SURNAMES_FOR_HINT = 30_000;

export function search(names: Names, query: string, { fuzzy }: { fuzzy?: boolean } = {}): ListJob {
  if (names.queryKeys(query).length === 0)
    throw new ListError('The query has no letters. Give a surname or a whole name.', {
      code: 'query-has-no-letters',
    });
  return {
    additions: {
      columns: fuzzy ? ['match', 'score'] : ['match'],
      toJson: ([outcome, score]) => (fuzzy ? { outcome, score: scoreAsJson(score) } : { outcome }),
    },
    async *run(list, host) {
      const hits = new ExternalSort<Result>(host.openScratchFile, HITS_IN_MEMORY);
      const surnames = new Set<string>();
      for await (const { held, output } of workOn(
        names,
        list,
        { name: 'search', options: { query, fuzzy } },
        host,
      )) {
        const rows = output.hits.length > 0 ? rowsOf(held) : [];
        for (const { key, place, added } of output.hits) hits.add(key, { row: rows[place] as Row, added });
        if (hits.size === 0 && surnames.size < SURNAMES_FOR_HINT)
          for (const surname of output.surnames) surnames.add(surname);
      }
      yield* hits.batches(host.reporter);
      if (hits.size > 0) return;
      const near = similarSurnames(names, query, surnames);
      const hint = near.length > 0 ? ` Similar surnames in the list: ${near.join(', ')}.` : '';
      host.reporter.note(`No row matches "${query}".${hint}${fuzzyHint(fuzzy)}`, {
        code: 'no-match',
        similar: near,
      });
      host.reporter.notFound();
    },
  };
}
