import type { Names } from '@litesets/match';
import { type Additions, type Batches, columnKeys, type Result, type Row } from '@litesets/tables';
import { ListError } from '../faults.ts';
import type { List, ListJob, Reporter } from '../job.ts';
import { checkColumns } from './check-columns.ts';
import { findLinks, type Link, type LinkSettings } from './links.ts';
import { isFuzzy } from './match-options.ts';
import { counted, fuzzyHint } from './notes.ts';
import { inBatches, scoreAsJson } from './results.ts';
import { type StoredList, storeList } from './stored-list.ts';

export interface LinkOptions extends LinkSettings {
  /** Is handed the right rows that no left row took, before the first result comes. */
  keepUnmatched?(rows: Batches<Result>): Promise<void>;
  /** Where each list's bad rows go, so that they can be told apart. */
  reporters?: Record<'left' | 'right', Reporter>;
}

/** How many left rows had each end. */
type Tally = Record<'matched' | 'tie' | 'review' | 'none', number>;

function additionsFor(right: List, fuzzy: boolean | undefined): Additions {
  const own = ['match', 'reason', ...(fuzzy ? ['score'] : []), 'right_line'];
  const headings = columnKeys(right.header);
  return {
    columns: [...own, ...headings.map((heading) => `right_${heading}`)],
    copied: right,
    toJson(values) {
      const [line, ...cells] = values.slice(own.length - 1);
      return {
        outcome: values[0],
        reason: values[1],
        ...(fuzzy && { score: scoreAsJson(values[2]) }),
        rightLine: line ? Number(line) : null,
        right: line ? Object.fromEntries(headings.map((heading, index) => [heading, cells[index]])) : null,
      };
    },
  };
}

/** A bad row's cells past the header are joined to its last one, so that none is lost and the columns stay aligned. */
function fitted({ cells }: Row, { header, delimiter }: StoredList): string[] {
  const last = header.length - 1;
  return cells.length > header.length ? [...cells.slice(0, last), cells.slice(last).join(delimiter)] : cells;
}

function* leftOver({ rows }: StoredList, takers: number[]): Generator<Result> {
  for (const number of rows.numbers()) if (takers[number] === 0) yield { row: rows.get(number), added: [] };
}

function summary(tally: Tally, takers: number[], options: LinkOptions): string {
  const [spare, shared] = [
    takers.filter((taken) => taken === 0).length,
    takers.filter((taken) => taken > 1).length,
  ];
  const shown = (end: keyof Tally): string => tally[end].toLocaleString('en');
  const total = tally.matched + tally.tie + tally.review + tally.none;
  return [
    `Of ${counted(total, 'left row')}: ${shown('matched')} matched, ${shown('tie')} tied, `,
    tally.review > 0 ? `${shown('review')} to review, ` : '',
    `${shown('none')} with no match.`,
    ` ${counted(spare, 'right row')} left over${spare > 0 && !options.keepUnmatched ? '; --unmatched FILE lists them' : ''}.`,
    shared > 0
      ? ` ${counted(shared, 'right row')} matched by more than one left row; --one-to-one prevents that.`
      : '',
    tally.none > 0 && spare > 0 ? fuzzyHint(isFuzzy(options)) : '',
  ].join('');
}

function* resultsOf(
  links: Iterable<Link>,
  left: StoredList,
  right: StoredList,
  hasScore: boolean,
  tally: Tally,
): Generator<Result> {
  const blanks = right.header.map(() => '');
  let number = 0;
  for (const { outcome, reason, score = '', right: taken } of links) {
    tally[taken === undefined ? (outcome as keyof Tally) : 'matched']++;
    const match = taken === undefined ? undefined : right.rows.get(taken);
    const added = hasScore ? [outcome, reason, String(score)] : [outcome, reason];
    added.push(String(match?.line ?? ''), ...(match ? fitted(match, right) : blanks));
    yield { row: left.rows.get(number++), added };
  }
}

export function checkWithinPairs({ within = [], rightWithin = within }: LinkSettings): void {
  if (rightWithin.length !== within.length)
    throw new ListError('Give --right-within once for each --within, in the same order.', {
      code: 'unpaired-within',
      option: 'rightWithin',
    });
}

/** A job for the left list: each of its rows once, in order, beside its best match in `rightList`. */
export function link(names: Names, rightList: List, options: LinkOptions = {}): ListJob {
  checkWithinPairs(options);
  const fuzzy = isFuzzy(options);
  return {
    additions: additionsFor(rightList, fuzzy),
    async *run(leftList, host) {
      const { reporter } = host;
      checkColumns([leftList, rightList], options);
      const stored: StoredList[] = [];
      const store = async (list: List, side: 'left' | 'right'): Promise<void> => {
        stored.push({
          ...(await storeList(list, { ...host, reporter: options.reporters?.[side] ?? reporter })),
          side,
        });
      };
      try {
        await store(leftList, 'left');
        await store(rightList, 'right');
        const [left, right] = stored as [StoredList, StoredList];
        const { links, takers, review } = findLinks(left, right, options, { names, reporter });
        await options.keepForReview?.(review);
        await options.keepUnmatched?.(inBatches(leftOver(right, takers), right.rows.count, reporter));
        const tally = { matched: 0, tie: 0, review: 0, none: 0 };
        yield* inBatches(resultsOf(links, left, right, fuzzy, tally), left.rows.count, reporter);
        reporter.note(summary(tally, takers, options), { code: 'linked' });
      } finally {
        for (const { rows } of stored) rows.close();
      }
    },
  };
}
