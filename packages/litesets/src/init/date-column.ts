// Decides whether a column of texts holds dates that can become ISO dates.
import { type DateOrder, findDateOrder, isoTime, readDate } from '@litesets/tables';
import { type CellType, CONVERTERS } from '../cells.ts';
import { type Convention, staysText, type Typing } from './conventions.ts';
import { quoted } from './wording.ts';

const ISO = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:.*)?)?$/;

const WITH_DOTS: Convention<DateOrder> = { choice: 'day-first', reason: 'is usual for dates with dots' };

/** Digits alone, as in 19850312, are left to be a number. */
const isDay = (text: string): boolean => /\D/.test(text) && readDate(text)[0]?.day !== undefined;

export const dateType = (texts: string[]): CellType =>
  texts.some((text) => text.includes(':')) ? 'dateTime' : 'date';

export const provenOrder = (texts: string[]): DateOrder | undefined =>
  texts.every(isDay) ? findDateOrder(texts).order : undefined;

/** Undefined for a column that has nothing to do with dates. */
export function dateTyping(
  texts: string[],
  convention: Convention<DateOrder> | 'conflict' | undefined,
): Typing | undefined {
  if (texts.every((text) => ISO.test(text))) return { type: 'text' };
  if (!texts.slice(0, 5).some(isDay)) return undefined;
  const others = texts.filter((text) => !isDay(text));
  if (others.length > texts.length * 0.3) return undefined;
  if (others.length > 0)
    return staysText(
      'not every value is a whole date. --null names a text that stands for no value',
      others[0],
    );
  const unfit = texts.find((text) => readDate(text).some((date) => !date.hasCentury || !isoTime(date)));
  if (unfit) return staysText('a date with a time zone or without its century is not converted', unfit);

  const { order: proven, counts } = findDateOrder(texts);
  if (counts['day-first'] > 0 && counts['month-first'] > 0)
    return staysText(
      'some dates have the day first and others the month. Corrections in the pipeline can mend that',
      texts[0],
    );
  const usual = texts.every((text) => /^\d+\. ?\d+\./.test(text)) ? WITH_DOTS : undefined;
  const assumed = proven || convention === 'conflict' ? undefined : (convention ?? usual);
  const order = proven ?? assumed?.choice;
  const open = texts.find((text) => readDate(text).length > 1);
  if (open && !order)
    return staysText('nothing shows whether the day or the month comes first. --date-order says which', open);

  const shown = open ?? texts.find((text) => !ISO.test(text)) ?? '';
  const type = dateType(texts);
  return {
    type,
    options: { order },
    note: {
      text:
        open && assumed
          ? `stored as ISO dates, and read ${order}, as ${assumed.reason}. --date-order overrules that`
          : 'stored as ISO dates. --type COLUMN=text keeps them as written',
      example: `${quoted(shown)} is ${CONVERTERS[type](shown, { order })}`,
    },
  };
}
