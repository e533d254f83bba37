export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface NumberReading {
  /** As printed: 1.5 for 1.5%. */
  value: number;
  /** What stands beside the digits: a percent sign, a currency sign or a word such as kg. */
  unit?: string;
  /** Whether it is written with decimals or an exponent, as 12.0 is. */
  hasFraction: boolean;
}

const SIGN = '[-+−–]';
const CURRENCY = '[A-Z]{0,3}\\p{Sc}';
const LONGEST_NUMBER = 80;

function numberPattern(decimalMark: string, thousandsMark: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<group>[${thousandsMark} '’])\\d{3}(?:\\k<group>\\d{3})*`;
  // India groups 12,34,567.
  const inLakhs = decimalMark === '.' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  return new RegExp(
    `^(?<sign>${SIGN})?(?:(?<before>${CURRENCY}) ?(?<lateSign>${SIGN})?)?` +
      `(?<whole>0|[1-9]\\d*|${grouped}${inLakhs})?(?:[${decimalMark}](?<fraction>\\d+))?` +
      `(?:(?:[eE]| ?[×x] ?10\\^)(?<exponent>${SIGN}?\\d{1,3}))?` +
      `(?<after> ?(?:[%‰]|°[CF]?|${CURRENCY})| \\p{L}[\\p{L}/^23]{0,7})?$`,
    'u',
  );
}

const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

const isMinus = (sign = '+'): boolean => /^[-−–]/.test(sign);

/** Whether the number has every digit that was written. */
function isExact(value: number, digits: string): boolean {
  const significant = digits.replace(/^0+|0+$/g, '');
  if (significant === '') return true;
  return (
    significant.length <= 17 &&
    value.toExponential(significant.length - 1).replace(/\.|e.*/g, '') === significant
  );
}

/**
 * A number as people print it, such as `−1,204.5`, `€ 9,50`, `1.5%` or `6.02e23`. Undefined for any other text, for a
 * code with a leading zero, and for a number that would lose digits.
 */
export function readNumber(text: string, decimalMark: DecimalMark): NumberReading | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  // NFKC gives plain spaces and digits, but would also make 102 of 10².
  const plain = text.replace(/[\s\uff01-\uff5e]/g, (sign) => sign.normalize('NFKC')).trim();
  // Accounts put a loss in brackets. A bare (1) is as likely to point to a footnote.
  const loss = /^\((?!\d+\))(.*)\)$/.exec(plain)?.[1];
  const parts = PATTERNS[decimalMark].exec(loss ? `-${loss}` : plain)?.groups;
  if (!parts) return undefined;
  const { sign, before, lateSign, fraction = '', exponent, after } = parts;
  const whole = parts.whole?.replace(/\D/g, '') ?? '';
  if ((exponent && parts.group) || whole + fraction === '' || (sign && lateSign) || (before && after))
    return undefined;

  const size = Number(`${whole || 0}.${fraction || 0}e${exponent?.replace(/[−–]/, '-') ?? 0}`);
  if (!isExact(size, whole + fraction) || (!exponent && size > Number.MAX_SAFE_INTEGER)) return undefined;
  return {
    value: isMinus(sign ?? lateSign) && size > 0 ? -size : size,
    unit: (before ?? after)?.trim(),
    hasFraction: fraction !== '' || exponent !== undefined,
  };
}

/** Whether a number belongs in a column of this unit. Accounts print the currency on some lines only. */
export const hasUnit = (reading: NumberReading, unit: string | undefined): boolean =>
  reading.unit === unit || (!reading.unit && (reading.value === 0 || /\p{Sc}/u.test(unit ?? '')));

const PLACEHOLDER =
  /^(?:(?:\p{Sc} *)?[-−–—]{1,3}|\.{1,3}|…|[:?]|n\/?a|n\.\s?[ad]\.?|nan|null|none|\\N|#(?:N\/A|DIV\/0!|VALUE!|REF!|NUM!|NAME\?))$/iu;

/** Whether it is what tables of numbers or dates print for a missing value. Among words, NA may be Namibia. */
export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(text.trim());
