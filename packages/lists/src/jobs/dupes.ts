import type { Names } from '@litesets/match';
import type { Result } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { checkColumns } from './check-columns.ts';
import { findGroups, LEADS_THE_GROUP } from './groups.ts';
import type { DupesOptions, GroupMember } from './groups-by-name.ts';
import { isFuzzy } from './match-options.ts';
import { fuzzyHint } from './notes.ts';
import { inBatches, scoreAsJson } from './results.ts';
import { type StoredList, storeList } from './stored-list.ts';

function* resultsOf(groups: GroupMember[][], { rows }: StoredList, hasScore: boolean): Generator<Result> {
  for (const [index, members] of groups.entries())
    for (const { row: number, verdict } of members) {
      const row = rows.get(number);
      const { outcome = '', reason = LEADS_THE_GROUP, score = '' } = verdict ?? {};
      const added = [String(index + 1), String(row.line), outcome, reason];
      yield { row, added: hasScore ? [...added, String(score)] : added };
    }
}

/** The rows that are likely duplicates, group after group. */
export function dupes(names: Names, options: DupesOptions = {}): ListJob {
  const fuzzy = isFuzzy(options);
  return {
    additions: {
      columns: ['group', 'line', 'match', 'reason', ...(fuzzy ? ['score'] : [])],
      toJson: ([group, line, outcome, reason, score]) => ({
        group: Number(group),
        line: Number(line),
        outcome,
        reason,
        ...(fuzzy && { score: scoreAsJson(score) }),
      }),
    },
    async *run(list, host) {
      const { reporter } = host;
      checkColumns([list], options);
      const stored = await storeList(list, host);
      try {
        const { groups, review } = findGroups(stored, options, { ...host, names });
        await options.keepForReview?.(review);
        const total = groups.reduce((sum, { length }) => sum + length, 0);
        yield* inBatches(resultsOf(groups, stored, fuzzy), total, reporter);
        if (total === 0) reporter.note(`No likely duplicates.${fuzzyHint(fuzzy)}`, { code: 'no-duplicates' });
      } finally {
        stored.rows.close();
      }
    },
  };
}
