import type { Kind } from '@litesets/scrape';
import type { DateOrder, DecimalMark } from '@litesets/tables';
import type { ReadingFlags } from '../commands/reading-flags.ts';

export const STATED_TYPES = ['text', 'integer', 'real', 'boolean', 'date'] as const;
export type StatedType = (typeof STATED_TYPES)[number];

/** What the user said about the source. What is undefined here is guessed, and false forbids a guess. */
export interface Hints extends Omit<ReadingFlags, 'footer' | 'comment'> {
  format?: Kind;
  select?: string;
  footer?: string | number | false;
  comment?: string | false;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  null?: string[];
  type?: [column: string, type: StatedType][];
  turnover?: boolean;
}

export interface InitOptions extends Hints {
  from: string;
  next?: string;
  licence?: string;
  credit?: string;
  origin?: string;
}
