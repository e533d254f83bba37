// How a source writes numbers and dates, for the columns that do not show it themselves.
import type { DateOrder, DecimalMark } from '@litesets/tables';
import type { CellOptions, CellType } from '../cells.ts';
import { quoted } from './wording.ts';

export interface Convention<Choice> {
  choice: Choice;
  /** Finishes "…, as". */
  reason: string;
}

/** What is decided about one column. Columns with the same note are told of together. */
export interface Typing {
  type: CellType;
  options?: CellOptions;
  note?: { text: string; example?: string };
}

export const staysText = (why: string, example?: string): Typing => ({
  type: 'text',
  note: { text: `kept as text, since ${why}`, example: example && quoted(example) },
});

/** The user's choice, or else what the other columns and the page's language agree on. */
export function settle<Choice>(
  stated: Choice | undefined,
  proven: (Choice | undefined)[],
  ofLanguage: Choice | undefined,
): Convention<Choice> | 'conflict' | undefined {
  if (stated) return { choice: stated, reason: 'you asked' };
  const [choice, rival] = [...new Set([...proven, ofLanguage])].filter((one) => one !== undefined);
  if (choice === undefined) return undefined;
  if (rival !== undefined) return 'conflict';
  return { choice, reason: proven.includes(choice) ? 'other columns show' : "the page's language suggests" };
}

function knownLanguage(language = ''): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(language.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export function decimalMarkOf(language: string | undefined): DecimalMark | undefined {
  const known = knownLanguage(language);
  return known ? ((1.5).toLocaleString(known).match(/[.,]/)?.[0] as DecimalMark | undefined) : undefined;
}

export function dateOrderOf(language: string | undefined): DateOrder | undefined {
  const known = knownLanguage(language);
  // English has both orders, and many sites say en-US only because their software does.
  if (!known || /^en(?:-US)?$/.test(known)) return undefined;
  const first = new Intl.DateTimeFormat(known).formatToParts(0)[0]?.type;
  return first === 'day' ? 'day-first' : first === 'month' ? 'month-first' : undefined;
}
