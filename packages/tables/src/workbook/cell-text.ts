import { type CellObject, SSF } from '@e965/xlsx';

/** The last day of the year 9999, as a workbook counts days. */
const LAST_DAY = 2_958_465;
const SECONDS_A_DAY = 86_400;

/** How many days later a workbook starts to count if it uses the 1904 date system. */
export const DAYS_TO_1904 = 1462;

/** A number format without its quoted text, its escapes, and its colours and locales. */
const codesOf = (format: string): string => format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');

/** Whether a number format shows a day of the calendar, and not only a time. */
export const showsDay = (format: string): boolean =>
  SSF.is_date(format) && (/[dy]/i.test(codesOf(format)) || !/[hs]|\[m/i.test(codesOf(format)));

/** Excel keeps 15 digits. What lies beyond them is the noise of binary arithmetic, as in 0.1 + 0.2. */
const withoutNoise = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/** ISO for a day or a time of day, and hours and minutes for a duration. */
function dateText(value: number, format: string, date1904: boolean | undefined): string {
  const codes = codesOf(format);
  const decimals = Math.min(3, /s\]?\.(0+)/i.exec(codes)?.[1]?.length ?? 0);
  const ticks = Math.round(Math.abs(value) * SECONDS_A_DAY * 10 ** decimals);
  const seconds = Math.floor(ticks / 10 ** decimals);
  const fraction = decimals > 0 ? `.${String(ticks % 10 ** decimals).padStart(decimals, '0')}` : '';
  const [minute, second] = [twoDigits((seconds / 60) % 60), twoDigits(seconds % 60) + fraction];

  // Hours that add up to more than a day, in a cell that is formatted as a time, are no day in 1900.
  if (codes.includes('[') || (!showsDay(format) && (value < 0 || (value >= 1 && value < 366)))) {
    const hasSeconds = /s/i.test(codes) || seconds % 60 > 0;
    return `${value < 0 ? '-' : ''}${Math.floor(seconds / 3600)}:${minute}${hasSeconds ? `:${second}` : ''}`;
  }
  if (value < 0 || value >= LAST_DAY + 1 - (date1904 ? DAYS_TO_1904 : 0)) return String(value);
  const time = `${twoDigits((seconds / 3600) % 24)}:${minute}:${second}`;
  if (value < 1) return time;
  const day = SSF.format('yyyy-mm-dd', Math.floor(seconds / SECONDS_A_DAY), { date1904 });
  return Number.isInteger(value) ? day : `${day} ${time}`;
}

export interface CellOptions {
  date1904?: boolean;
  /** Gives 0.85 for 85%, and every digit that is stored, for a program to compute with. */
  exactNumbers?: boolean;
}

/** What the cell shows, which keeps the zeros of a format such as 00000. Dates become ISO, and no digit is rounded away. */
export function cellText(cell: CellObject | undefined, { date1904, exactNumbers }: CellOptions): string {
  if (cell?.v === undefined) return '';
  if (typeof cell.v !== 'number' || cell.t === 'e') return cell.w ?? String(cell.v);
  const format = String(cell.z ?? '');
  if (SSF.is_date(format)) return dateText(cell.v, format, date1904);
  const isPercent = !exactNumbers && codesOf(format).includes('%');
  const value = exactNumbers ? cell.v : withoutNoise(isPercent ? cell.v * 100 : cell.v);
  const shown = cell.w?.trim() ?? '';
  const showsAllDigits = Number(shown.replace(/[^\d.]/g, '')) === Math.abs(value) && !/E[+-]/.test(shown);
  return showsAllDigits ? shown : `${value}${isPercent ? '%' : ''}`;
}
