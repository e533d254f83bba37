// Decides whether a column of texts holds numbers, and how they are written.
import { DECIMAL_MARKS, type DecimalMark, hasUnit, type NumberReading, readNumber } from '@litesets/tables';
import { CONVERTERS } from '../cells.ts';
import { type Convention, staysText, type Typing } from './conventions.ts';
import { isUnit, numberIn } from './shapes.ts';
import { quoted } from './wording.ts';

export interface TextColumn {
  name: string;
  /** Its distinct texts, without those that stand for no value. */
  texts: string[];
  /** Whether the user said that it holds numbers. */
  isStated?: boolean;
}

export interface NumberContext {
  convention: Convention<DecimalMark> | 'conflict' | undefined;
  favoursPoint?: boolean;
}

const words = (list: string): RegExp => new RegExp(`(?:^|_)(?:${list.split(' ').join('|')})s?(?:_|$)`);
/** Digits that nobody adds up. */
const LABEL = words(
  '\\w*phone\\w* tel telefono? mobile fax zip zipcode postal postcode plz isbn issn ean upc barcode iban ssn \\w*version ver release',
);
/** These are numbers only where they are plainly written. */
const CODE = /(?:^|_)(?:id|code|ref|sku|section|chapter)$/;
const AMOUNT = words(
  'price cost amount total fee salary rate percent share score rating weight height length area lat latitude lon lng longitude population gdp revenue volume',
);
/** From this many digits on, plain numbers are taken for phone or account numbers. */
const LABEL_DIGITS = 10;
const MARK_NAMES = { '.': 'point', ',': 'comma' };

function readAll(texts: string[], mark: DecimalMark): NumberReading[] | undefined {
  const readings: NumberReading[] = [];
  for (const text of texts) {
    const reading = readNumber(text, mark);
    if (!reading) return undefined;
    readings.push(reading);
  }
  return readings;
}

const wholeParts = (texts: string[]): number => new Set(texts.map((text) => text.split('.')[0])).size;

/** 3.9, 3.10 and 3.11 are versions. Measures have a spread, or decimals such as .05. */
const mayBeVersions = ({ name, texts }: TextColumn): boolean =>
  !AMOUNT.test(name) && texts.every((text) => /^\d+\.(?:0|[1-9]\d?)$/.test(text)) && wholeParts(texts) <= 3;

/** What else the digits may be, in which case they stay text. */
function otherMeaning(column: TextColumn): string | undefined {
  const { name, texts } = column;
  const all = (pattern: RegExp): boolean => texts.every((text) => pattern.test(text));
  if (LABEL.test(name)) return 'codes, versions or phone numbers';
  if (AMOUNT.test(name)) return undefined;
  if (CODE.test(name) && !texts.every((text) => CONVERTERS.real(text) !== undefined)) return 'codes';
  const hasOneLength = new Set(texts.map(({ length }) => length)).size === 1;
  const isDialled = all(/^\+\d[\d ]*$/) || texts.some((text) => /^\+\d{8}/.test(text));
  if (
    isDialled ||
    all(new RegExp(`^\\d{${LABEL_DIGITS},}$`)) ||
    (hasOneLength && all(/^\d{3}(?: \d{3}){2,}$/))
  )
    return 'phone or account numbers';
  if (texts.some((text) => /^\d+e\d+$/i.test(text)) && all(/^[\de]+$/i)) return 'codes';
  const endsInZero = texts.filter((text) => /^\d+\.[1-9]0$/.test(text));
  const hasTwin = endsInZero.some((text) => texts.includes(text.slice(0, -1)));
  const areVersions = mayBeVersions(column) && endsInZero.some((text) => !text.startsWith('0'));
  return hasTwin || areVersions ? 'versions, where 3.10 is not 3.1' : undefined;
}

/** The decimal mark that the column can only have been written with. */
export function provenMark(column: TextColumn): DecimalMark | undefined {
  const [mark, rival] = DECIMAL_MARKS.filter((one) => readAll(column.texts, one));
  return rival || otherMeaning(column) ? undefined : mark;
}

/** For a column that is not all numbers: the note that it deserves, if most of it is. */
function nearMiss({ texts }: TextColumn): Typing | undefined {
  const others = texts.filter((text) => numberIn(text) === undefined);
  // 007 among other digits shows a column of codes, which needs no note.
  if (others.length > texts.length * 0.3 || others.some((text) => /^[\dA-F]+$/.test(text))) return undefined;
  return others.length === 0
    ? staysText('its numbers are written with both decimal marks. Corrections in the pipeline can mend that')
    : staysText('not every value is a number. --null names a text that stands for no value', others[0]);
}

/** For numbers such as 1.204, which both marks read. */
function openMark(
  { texts }: TextColumn,
  { convention, favoursPoint }: NumberContext,
): Convention<DecimalMark> | undefined {
  if (convention) return convention === 'conflict' ? undefined : convention;
  // 860 beside 1.204 and 15.321 is how a count with thousands marks looks.
  const looksCounted =
    texts.some((text) => text.includes('.')) &&
    texts.some((text) => /[1-9]/.test(text) && !text.includes('.'));
  return favoursPoint && !looksCounted ? { choice: '.', reason: 'is usual in this format' } : undefined;
}

function typeWith(column: TextColumn, decimalMark: DecimalMark, reason?: string): Typing {
  const { texts } = column;
  const readings = readAll(texts, decimalMark) ?? [];
  const unit = readings.find((reading) => reading.unit)?.unit;
  const misfit = readings.findIndex((reading) => !hasUnit(reading, unit));
  if (misfit >= 0) return staysText('its numbers do not all have the same unit', texts[misfit]);
  if (unit && !isUnit(unit) && !column.isStated) return { type: 'text' };

  const isWhole = !readings.some(({ hasFraction }) => hasFraction);
  // A later 3.10 must stop the build only where the column may turn out to hold versions.
  const isStrict = mayBeVersions(column) && texts.every((text) => CONVERTERS.real(text) !== undefined);
  const type = isWhole ? 'integer' : isStrict ? 'real' : 'decimal';
  const printed = texts.findIndex((text, index) => CONVERTERS[type](text) !== readings[index]?.value);
  if (printed < 0 && !reason) return { type };

  const at = Math.max(0, printed < 0 ? texts.findIndex((text) => /[.,]/.test(text)) : printed);
  const how = `read as numbers${unit ? ` in ${unit}` : ''}, with the decimal ${MARK_NAMES[decimalMark]}`;
  return {
    type,
    options: printed < 0 ? undefined : { decimalMark, unit },
    note: {
      text: reason
        ? `${how}, as ${reason}. --decimal-mark overrules that`
        : `${how}. --type COLUMN=text keeps the text`,
      example: `${quoted(texts[at] ?? '')} is ${readings[at]?.value}`,
    },
  };
}

/** Undefined for a column that has nothing to do with numbers. */
export function numberTyping(column: TextColumn, context: NumberContext): Typing | undefined {
  const { texts } = column;
  const [point, comma] = DECIMAL_MARKS.map((mark) => readAll(texts, mark));
  if (!point && !comma) return LABEL.test(column.name) ? undefined : nearMiss(column);
  const meaning = column.isStated ? undefined : otherMeaning(column);
  if (meaning)
    return staysText(
      `the values may be ${meaning}. --type COLUMN=integer or =real makes them numbers`,
      texts[0],
    );

  const usual = typeof context.convention === 'object' ? context.convention.choice : undefined;
  if (!point && !column.isStated && usual !== ',' && context.convention)
    return staysText(
      'its decimal commas are at odds with the rest of the source. --type COLUMN=real makes them numbers',
      texts.find((text) => /[.,]/.test(text)),
    );
  if (!point || !comma) return typeWith(column, point ? '.' : ',');
  const open = texts.find((_, index) => point[index]?.value !== comma[index]?.value);
  if (open === undefined) return typeWith(column, usual ?? '.');
  const convention = openMark(column, context);
  return convention
    ? typeWith(column, convention.choice, convention.reason)
    : staysText(
        'nothing shows whether its mark parts thousands or decimals. --decimal-mark . or --decimal-mark , says which mark is the decimal one',
        open,
      );
}
