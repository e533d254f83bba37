import { type Chunks, type Layout, openTable, type Result, type Row } from '@litesets/tables';
import { ListError } from '../../faults.ts';
import type { Host } from '../../job.ts';
import type { ReviewedRow, ReviewPair } from '../match-options.ts';

const SIDES = ['left', 'right'] as const;
const DECISIONS = new Map<string, ReviewPair['decision']>([
  ['', ''],
  ['same', 'same'],
  ['yes', 'same'],
  ['different', 'different'],
  ['no', 'different'],
]);

/** The pairs as a table with the two rows' cells side by side, to be written with `writeList`. `readDecisions` reads it back. */
export function reviewTable(pairs: readonly ReviewPair[]): { layout: Layout; results: Result[] } {
  const [lefts, rights] = SIDES.map(
    (side) => new Set(pairs.flatMap((pair) => Object.keys(pair[side].cells))),
  ) as [Set<string>, Set<string>];
  const columns = [...new Set([...lefts, ...rights])].flatMap((heading) =>
    SIDES.filter((side) => (side === 'left' ? lefts : rights).has(heading)).map((side) => ({
      side,
      heading,
    })),
  );
  const header = [
    ...['decision', 'score', 'reason', 'line_left', 'line_right'],
    ...columns.map(({ side, heading }) => `${side}_${heading}`),
  ];
  const results = pairs.map((pair, index) => {
    const { decision, score, reason, left, right } = pair;
    const cells = [
      ...[decision, String(score ?? ''), reason, String(left.line), String(right.line)],
      ...columns.map(({ side, heading }) => pair[side].cells[heading] ?? ''),
    ];
    return { row: { line: index + 2, cells }, added: [] };
  });
  return { layout: { format: 'csv', delimiter: ',', header, hasHeader: true }, results };
}

function pairIn(header: string[], { line, cells }: Row): ReviewPair {
  const at = (heading: string): string => cells[header.indexOf(heading)] ?? '';
  const text = at('decision').trim();
  const decision = DECISIONS.get(text.toLowerCase());
  if (decision === undefined)
    throw new ListError(
      `Line ${line} has the decision "${text}". Write same or different, or leave the cell empty.`,
      {
        code: 'unclear-decision',
        option: 'decisions',
        line,
        text,
      },
    );
  const [left, right] = SIDES.map((side) => ({
    line: Number(at(`line_${side}`)) || 0,
    cells: Object.fromEntries(
      header.flatMap((heading) =>
        heading.startsWith(`${side}_`) ? [[heading.slice(side.length + 1), at(heading)]] : [],
      ),
    ),
  })) as [ReviewedRow, ReviewedRow];
  return { decision, score: null, reason: at('reason'), left, right };
}

const plain = (heading: string): string => heading.trim().replace(/^decision$/i, 'decision');

/** Reads a review file, in any format that a list may have, after a person has filled in its decisions. */
export async function readDecisions(
  bytes: Chunks<Uint8Array>,
  fileName: string,
  host: Host,
): Promise<ReviewPair[]> {
  const isHeader = (cells: string[]): boolean => cells.map(plain).includes('decision');
  const table = await openTable(
    bytes,
    { fileName },
    { isHeader, hasColumns: true },
    {
      note: (message, notice) => host.reporter.note(message, notice),
      loadWorkbook: host.loadWorkbook,
    },
  );
  const header = table.header.map(plain);
  const hasBothSides = SIDES.every((side) => header.some((heading) => heading.startsWith(`${side}_`)));
  if (table.sample.length > 0 && !(isHeader(header) && hasBothSides))
    throw new ListError(
      'This is not a file of decisions. Write one with --review, and fill in its "decision" column.',
      { code: 'not-a-review-file', option: 'decisions' },
    );
  const pairs: ReviewPair[] = [];
  for await (const rows of table.batches) for (const row of rows) pairs.push(pairIn(header, row));
  return pairs;
}
