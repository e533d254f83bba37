// Finds the total and the notes under a table.
import { filledCells, footerStart, isTotalLabel, MAX_FOOTER_ROWS } from '@litesets/scrape';
import { DECIMAL_MARKS, type Row, readNumber } from '@litesets/tables';
import type { Hints } from './options.ts';
import { isValue, isWords, numberIn, valueColumns, widthOf } from './shapes.ts';
import { counted, quoted } from './wording.ts';

const SAMPLE_ROWS = 200;
const NOTE_LABEL =
  /^(?:(?:(?:data )?sources?|(?:foot)?notes?|copyright|(?:last )?updated|generated|exported)(?: ?[:\d]|$| on | at )|[*†‡©]|[`_=-]{3})/iu;
/** Titles of films and books look like this too. */
const SENTENCE = /^(?:[([]\w[)\]]|\d\)) |\p{L}:(?: |$)|\S+ \S+ \S+\.$/u;

const labelOf = (cells: string[] = []): string => filledCells(cells)[0] ?? '';

/** How many of the last rows are notes. A row that only lacks its values stays data. */
function countNotes(body: Row[], sample: string[][]): number {
  const width = widthOf(sample);
  const columns = valueColumns(sample.filter((cells) => filledCells(cells).length > 1));
  const labelsRows = sample.some(
    (cells) => NOTE_LABEL.test(labelOf(cells)) && filledCells(cells).length >= width,
  );
  const isLabelled = (cells: string[]): boolean =>
    !labelsRows &&
    NOTE_LABEL.test(labelOf(cells)) &&
    (labelOf(cells).includes(':') || !columns.some((column) => numberIn(cells[column] ?? '') !== undefined));
  const isSparse = ({ cells }: Row): boolean =>
    isLabelled(cells) ||
    (filledCells(cells).length <= Math.max(1, width / 2) &&
      !columns.some((column) => isValue(cells[column] ?? '')));
  const first = body.findLastIndex((row) => !isSparse(row)) + 1;
  const last = body.slice(first);
  if (width < 2 || first === 0 || last.length > MAX_FOOTER_ROWS - 5) return 0;

  const table = body.slice(0, first).map(({ cells }) => cells);
  if (isTotal(table.at(-1) ?? [], table.slice(0, -1))) return last.length;

  const isAfterGap = (index: number): boolean =>
    (body[index]?.line ?? 0) > (body[index - 1]?.line ?? Infinity) + 1;
  const hasGaps = body.slice(0, first).filter((_, index) => isAfterGap(index)).length > 1;
  const hasSentences = sample.slice(0, first).some((cells) => SENTENCE.test(labelOf(cells)));
  const marked = last.findIndex(
    ({ cells }, index) =>
      (!hasGaps && isAfterGap(first + index)) ||
      isLabelled(cells) ||
      (!hasSentences && SENTENCE.test(labelOf(cells))),
  );
  if (marked >= 0) return last.length - marked;
  const isOutOfPlace = ({ cells }: Row): boolean => columns.some((column) => isWords(cells[column]));
  return last.some(isOutOfPlace) ? last.length : 0;
}

/** In how many columns the row holds the sum of those above it, to within their rounding. */
function countSums(cells: string[], above: string[][]): number {
  const isSum = (cell: string, column: number): boolean =>
    DECIMAL_MARKS.some((mark) => {
      const total = readNumber(cell, mark)?.value;
      if (!total) return false;
      const parts = above
        .map((row) => readNumber(row[column] ?? '', mark)?.value)
        .filter(Boolean) as number[];
      return parts.length > 1 && Math.abs(parts.reduce((sum, part) => sum + part, 0) / total - 1) < 0.002;
    });
  return cells.filter(isSum).length;
}

/** A company may be called Total, so the label alone is not enough. */
function isTotal(cells: string[], above: string[][]): boolean {
  const words = filledCells(cells).filter(isWords);
  if (words.length === 0)
    return cells[0] === '' && above.every(([first]) => first) && countSums(cells, above) > 0;
  if (!isTotalLabel(words[0] ?? '') || !cells.some((cell) => numberIn(cell) !== undefined)) return false;
  const isBare = words.every((text) => text === words[0]) && /^(?:grand )?\p{L}+:?$/iu.test(words[0] ?? '');
  return isBare || countSums(cells, above) > 0;
}

function countFooterRows(body: Row[]): number {
  const rows = body.map(({ cells }) => cells);
  let end = body.length - countNotes(body, rows.slice(0, SAMPLE_ROWS));
  while (end > 1 && isTotal(rows[end - 1] as string[], rows.slice(0, end - 1))) end--;
  return body.length - end;
}

/** Its first words, which outlast a change in the number of notes. A count where those would find other rows. */
function nameFooter(rows: string[][], count: number): string | number {
  const last = rows.slice(-MAX_FOOTER_ROWS);
  const words = /^[^\d:]{1,40}(?::|(?= |$))/.exec(labelOf(rows.at(-count)))?.[0].trim();
  try {
    return words && footerStart(last, words, widthOf(last)) === last.length - count ? words : count;
  } catch {
    return count;
  }
}

/** A sum among the rows would be counted twice by whoever adds up the column. */
function noteKeptTotal(rows: string[][]): string[] {
  const bySums = countSums(rows.at(-1) ?? [], rows.slice(0, -1));
  // In a short table, one column can add up by chance.
  const sums = bySums > (rows.length > 5 || /^all\b/i.test(labelOf(rows.at(-1))) ? 0 : 1);
  const labelled = rows.filter(
    (cells) => isTotalLabel(labelOf(cells)) && !labelOf(cells).includes(',') && cells.some(isValue),
  );
  const total = sums ? rows.at(-1) : labelled.length < rows.length / 2 ? labelled[0] : undefined;
  if (!total) return [];
  return [
    `The row ${quoted(filledCells(total).join(', '))} may be a total, and is kept. To leave it out, use --footer if it is the last, or else reject it in the pipeline.`,
  ];
}

/** The option that leaves the footer out, and the rows that stay. */
export function findFooter(
  body: Row[],
  hints: Hints,
): { footer?: string | number; kept: Row[]; notes: string[] } {
  const rows = body.map(({ cells }) => cells);
  if (hints.footer === false) return { kept: body, notes: [] };
  if (hints.footer !== undefined) {
    const kept = body.slice(0, footerStart(rows, hints.footer, widthOf(rows)));
    if (kept.length === body.length && hints.footer !== 0)
      throw new Error(`No row starts with the words ${quoted(String(hints.footer))}. Check --footer.`);
    return { footer: hints.footer, kept, notes: [] };
  }
  const count = countFooterRows(body);
  if (count === 0) return { kept: body, notes: noteKeptTotal(rows) };
  const note = `Left out as a total or notes: ${counted(count, 'row')} under the table, from ${quoted(labelOf(rows.at(-count)))} on. --no-footer keeps them, and --footer names another start.`;
  return {
    footer: nameFooter(rows, count),
    kept: body.slice(0, -count),
    notes: [note, ...noteKeptTotal(rows.slice(0, -count))],
  };
}
