import type { Reporter } from '../job.ts';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Follows the news that nothing was found. */
export const fuzzyHint = (isFuzzy: boolean | undefined): string =>
  isFuzzy ? '' : ' --fuzzy also finds nicknames, variants and typos.';

export function noteLargeBlocks(rows: number, reporter: Reporter): void {
  if (rows > 0)
    reporter.note(
      `Very many names in the list look alike, so ${counted(rows, 'name')} could be compared with only some of the others, and matches may have been missed. --within COLUMN divides a list into smaller parts.`,
      { code: 'large-blocks', rows },
    );
}
