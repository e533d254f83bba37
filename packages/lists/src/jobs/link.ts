import type { Names } from '@litesets/match';
import { type Additions, type Batches, columnKeys, type Result, type Row } from '@litesets/tables';
import { hasSurnamesOnly } from '../columns/parts.ts';
import type { ListJob, Reporter } from '../job.ts';
import type { List } from '../list.ts';
import { type Links, linkRows } from './link-rows.ts';
import { Enrolment } from './matching/enrolment.ts';
import { counted, fuzzyHint } from './notes.ts';
import { type MatchOptions, Register } from './register.ts';
import { NO_ROW } from './row-store.ts';
import { scoreAsJson, Verdicts } from './verdicts.ts';
import { settleColumns, Within } from './within.ts';

export interface LinkOptions extends MatchOptions {
  /** The right list's own headings for the `within` columns, in the same order. */
  rightWithin?: readonly string[];
  /** Is handed the right rows that no left row took, before the first result comes. */
  keepUnmatched?(rows: Batches<Result>): Promise<void>;
  /** Where each list's bad rows go, so that they can be told apart. */
  reporters?: Record<'left' | 'right', Reporter>;
}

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

function withinOn(side: string, { header }: List, wanted: readonly string[]): Within {
  try {
    return new Within(header, wanted, ` on the ${side}`);
  } catch (error) {
    throw new Error(
      `In the ${side} list: ${(error as Error).message} Where the headings differ, --within gives the left one and --right-within the right.`,
    );
  }
}

function* leftOver(right: Register, takers: Int32Array): Generator<Result[]> {
  let number = 0;
  for (const rows of right.rows.batches())
    yield rows.filter(() => takers[number++] === 0).map((row) => ({ row, added: [] }));
}

function summary(
  { rights, verdicts: numbers }: Links,
  verdicts: Verdicts,
  takers: Int32Array,
  options: LinkOptions,
): string {
  const count = (values: Int32Array, test: (value: number) => boolean): number =>
    values.reduce((sum, value) => sum + Number(test(value)), 0);
  const matched = count(rights, (row) => row !== NO_ROW);
  const tied = count(numbers, (number) => verdicts.get(number)[0] === 'tie');
  const [spare, shared] = [count(takers, (taken) => taken === 0), count(takers, (taken) => taken > 1)];
  const [found, ties, none] = [matched, tied, rights.length - matched - tied].map((number) =>
    number.toLocaleString('en'),
  );
  return [
    `Of ${counted(rights.length, 'left row')}: ${found} matched, ${ties} tied, ${none} with no match.`,
    ` ${counted(spare, 'right row')} left over${spare > 0 && !options.keepUnmatched ? '; --unmatched FILE lists them' : ''}.`,
    shared > 0 ? ` ${counted(shared, 'right row')} matched by more than one left row.` : '',
    matched + tied < rights.length && spare > 0 ? fuzzyHint(options.fuzzy) : '',
  ].join('');
}

/** A job for the left list: each of its rows once, in order, beside its best match in `right`. */
export function link(names: Names, right: List, options: LinkOptions = {}): ListJob {
  const { fuzzy, within = [], rightWithin = within } = options;
  if (rightWithin.length !== within.length)
    throw new Error('Give --right-within once for each --within, in the same order.');
  const blanks = right.header.map(() => '');
  return {
    additions: additionsFor(right, fuzzy),
    async *run(left, host) {
      const columns = [withinOn('left', left, within), withinOn('right', right, rightWithin)] as const;
      for (const [side, list] of Object.entries({ left, right }))
        if (hasSurnamesOnly(list.columns))
          host.reporter.note(`Warning: the ${side} list has surnames only, so a match may be a relative.`);
      const lefts = new Register(columns[0], { ...host, reporter: options.reporters?.left ?? host.reporter });
      const rights = new Register(columns[1], {
        ...host,
        reporter: options.reporters?.right ?? host.reporter,
      });
      try {
        await lefts.read(left, options);
        await rights.read(right, options);
        settleColumns(columns, options.dates, host.reporter);
        const verdicts = new Verdicts();
        const links = linkRows(lefts, rights, new Enrolment(names, fuzzy), verdicts, host.reporter);
        const takers = new Int32Array(rights.rows.count);
        for (const row of links.rights) if (row !== NO_ROW) (takers[row] as number)++;
        await options.keepUnmatched?.(leftOver(rights, takers));

        const leftRows = lefts.rows.each();
        let place = 0;
        for (const matches of rights.rows.pick(links.rights)) {
          yield matches.map((match): Result => {
            const [outcome, reason, score] = verdicts.get(links.verdicts[place] as number);
            const isShared = (takers[links.rights[place++] as number] ?? 0) > 1;
            const added = [outcome, isShared ? `${reason}; another left row has the same match` : reason];
            if (fuzzy) added.push(score);
            added.push(String(match?.line ?? ''), ...(match ? fitted(match, right) : blanks));
            return { row: leftRows.next().value as Row, added };
          });
        }
        host.reporter.note(summary(links, verdicts, takers, options));
      } finally {
        lefts.close();
        rights.close();
      }
    },
  };
}

/** A bad row's cells past the header are joined to its last one, so that none is lost and the columns stay aligned. */
function fitted({ cells }: Row, { header, delimiter }: List): string[] {
  const last = header.length - 1;
  return cells.length > header.length ? [...cells.slice(0, last), cells.slice(last).join(delimiter)] : cells;
}
