// Gives each field of the rows a column: its name, its type, and how its values are read.
import { findDateOrder, isPlaceholder, uniqueName } from '@litesets/tables';
import { type CellOptions, type CellType, CONVERTERS, isEmpty, valueAt } from '../cells.ts';
import { dateOrderOf, decimalMarkOf, settle, staysText, type Typing } from './conventions.ts';
import { dateType, dateTyping, provenOrder } from './date-column.ts';
import { type Field, findFields } from './fields.ts';
import { columnName } from './names.ts';
import { type NumberContext, numberTyping, provenMark } from './number-column.ts';
import type { Hints, StatedType } from './options.ts';
import { hasTypes, type Reading } from './reading.ts';
import { quoted } from './wording.ts';

export interface Column {
  name: string;
  description: string;
  /** The keys that lead to it in a row. */
  field: string[];
  type: CellType;
  options: CellOptions;
  nullable: boolean;
  /** As they will be stored. */
  values: unknown[];
}

interface Found extends Field {
  name: string;
  values: unknown[];
  /** The distinct values that are neither empty nor a placeholder. */
  present: unknown[];
  texts: string[];
  /** Set where the format itself gives the type. */
  givenType?: CellType;
  stated?: StatedType;
}

interface Context {
  numbers: NumberContext;
  dates: Parameters<typeof dateTyping>[1];
  reading: Reading;
}

/** Undefined where the values must be judged as texts. */
function typeOfValues(values: unknown[], reading: Reading): CellType | undefined {
  if (values.length === 0) return 'text';
  if (values.every((value) => typeof value === 'boolean')) return 'boolean';
  if (values.every((value) => typeof value === 'number'))
    return values.every(Number.isSafeInteger) ? 'integer' : 'real';
  if (values.some((value) => CONVERTERS.text(value) === undefined)) return 'json';
  // YAML's numbers arrive as text where they are written like 9.50.
  const mayBeNumber = (value: unknown): boolean => typeof value === 'number' || `${Number(value)}` !== value;
  const isOpen = reading.extractor.startsWith('yaml') && values.every(mayBeNumber);
  return hasTypes(reading) && !isOpen && values.every((value) => typeof value === 'string')
    ? 'text'
    : undefined;
}

function gather(rows: unknown[], reading: Reading, hints: Hints): Found[] {
  const taken = new Set<string>();
  const isNoValue = (value: unknown): boolean =>
    isEmpty(value) ||
    (typeof value === 'string' && (isPlaceholder(value) || (hints.null ?? []).includes(value)));
  const found = findFields(rows, reading).map((field, index): Found => {
    const name = uniqueName(columnName(field.heading) || `column_${index + 1}`, taken);
    const cells = rows.map((row) => valueAt(row, field.keys));
    const isSingle =
      reading.extractor === 'xmlRecords' && (cells as string[][]).every(({ length }) => length < 2);
    const values = isSingle ? (cells as string[][]).map(([only]) => only) : cells;
    const present = [...new Set(values)].filter((value) => !isNoValue(value));
    const givenType = typeOfValues(present, reading);
    const texts = givenType === undefined || givenType === 'text' ? present.map(String) : [];
    const stated = hints.type?.findLast(([column]) => column === name || column === field.heading)?.[1];
    return { ...field, name, values, present, texts, givenType, stated };
  });
  const unknown = hints.type?.find(
    ([column]) => !found.some(({ name, heading }) => column === name || column === heading),
  );
  if (unknown)
    throw new Error(`--type names no column with ${unknown[0]}. They are: ${[...taken].join(', ')}.`);
  // A sheet's table need not start in its first column, or end in its last.
  const isMargin = ({ heading, values }: Found): boolean =>
    reading.extractor === 'xlsxRows' && /^(?:_?\d{1,3})?$/.test(heading) && values.every(isEmpty);
  return found.filter((column) => !isMargin(column));
}

/** Accents that stand apart and no-break spaces make texts that look alike fail to match. */
function textTyping({ texts }: Found, reading: Reading): Typing {
  const odd = texts.find(
    (text) => /\p{L}[\u00a0\u202f]\p{L}/u.test(text) || text.normalize('NFC').length < text.length,
  );
  if (!odd || hasTypes(reading)) return { type: 'text' };
  const text =
    'accents are joined to their letters, and no-break spaces made plain. --type COLUMN=text keeps them as written';
  return { type: 'text', options: { normalize: true }, note: { text, example: quoted(odd) } };
}

/** A spreadsheet counts days from 1900, so these are the years from 1954 to 2063. */
function noteSerialDates({ name, texts }: Found, typing: Typing): Typing {
  const isNamedLikeDate = /date|born|[a-z]{3}ed(?:_on|_at)?$/.test(name);
  const areSerials = isNamedLikeDate && texts.every((text) => /^[2-5]\d{4}$/.test(text));
  const text =
    "kept as numbers, though they may be a spreadsheet's dates. If so, format them as dates and export again";
  return areSerials ? { ...typing, note: { text, example: quoted(texts[0] ?? '') } } : typing;
}

function inferredTyping(column: Found, { numbers, dates, reading }: Context): Typing {
  const { givenType, texts } = column;
  if (texts.length === 0) return { type: givenType ?? 'text' };
  if (!givenType && texts.every((text) => CONVERTERS.boolean(text) !== undefined)) return { type: 'boolean' };
  const number = numberTyping(column, numbers);
  if (number && !givenType) return noteSerialDates(column, number);
  if (number && number.type !== 'text')
    return staysText(
      'the source puts its numbers in quotes. --type COLUMN=integer or =real makes them numbers',
      texts[0],
    );
  return dateTyping(texts, dates) ?? textTyping(column, reading);
}

function statedTyping(column: Found, stated: StatedType, { numbers, dates }: Context): Typing {
  if (stated === 'text' || stated === 'boolean') return { type: stated };
  if (stated === 'date') {
    const order =
      findDateOrder(column.present.map(String)).order ?? (dates === 'conflict' ? undefined : dates?.choice);
    return { type: dateType(column.present.map(String)), options: { order } };
  }
  const typing = numberTyping({ ...column, isStated: true }, numbers);
  if (typing?.type === 'text' && typing.note)
    throw new Error(`${column.name} cannot be ${stated}. It would be ${describeNote(typing.note)}`);
  // With a mark, 12.0 is a whole number too.
  const options =
    typing?.options ??
    (stated === 'integer' && typing?.type !== 'integer' ? { decimalMark: '.' as const } : {});
  return { type: stated === 'real' ? 'decimal' : stated, options };
}

const describeNote = ({ text, example }: NonNullable<Typing['note']>): string =>
  `${text.replace(/(?=\. |$)/, () => (example ? ` (${example})` : ''))}.`;

/** Among words, a placeholder such as NA may be a value, so there only the user's own count. */
function nullsOf({ values, texts, stated }: Found, { type }: Typing, hints: Hints): string[] {
  const areDates = !stated && texts.length > 0 && texts.every((text) => /^\d{4}-\d\d/.test(text));
  const takesPlaceholders = (type !== 'text' && type !== 'json') || areDates;
  return [...new Set(values)].filter(
    (value): value is string =>
      typeof value === 'string' &&
      (hints.null?.includes(value) || (takesPlaceholders && isPlaceholder(value))),
  );
}

function toColumn(found: Found, typing: Typing, reading: Reading, hints: Hints): Column {
  const { name, heading, keys } = found;
  const { type } = typing;
  const nulls = nullsOf(found, typing, hints);
  const options = { ...typing.options, nulls: nulls.length > 0 ? nulls : undefined };
  const values = found.values.map((value) => {
    if (isEmpty(value) || nulls.includes(value as string)) return null;
    const converted = CONVERTERS[type](value, options);
    if (converted !== undefined) return converted;
    const mend = found.stated === 'date' ? '--type, --date-order or --null' : '--type or --null';
    throw new Error(
      `${name} cannot be ${found.stated ?? type}: it holds ${quoted(String(value))}. Check ${mend}.`,
    );
  });
  const unit = options.unit ?? reading.units?.get(heading);
  const unitName = unit === '%' ? 'percent' : unit?.replace(/^[([](.*)[)\]]$/, '$1');
  const description = unitName && !isPlaceholder(unitName) ? `${heading} (${unitName})` : heading;
  return { name, description, field: keys, type, options, nullable: values.includes(null), values };
}

/** One line for each decision, with the columns that it is about. */
function describe(notes: [column: string, note: Typing['note']][]): string[] {
  const groups = new Map<string, { names: string[]; note: NonNullable<Typing['note']> }>();
  for (const [name, note] of notes) {
    if (!note) continue;
    const group = groups.get(note.text) ?? { names: [], note };
    group.names.push(name);
    groups.set(note.text, group);
  }
  return [...groups.values()].map(({ names, note }) => {
    const listed =
      names.length > 6 ? `${names.slice(0, 5).join(', ')} and ${names.length - 5} more` : names.join(', ');
    return `${listed}: ${describeNote({ ...note, text: note.text.replace('COLUMN', names[0] ?? '') })}`;
  });
}

export function inferColumns(
  rows: unknown[],
  reading: Reading,
  hints: Hints,
): { columns: Column[]; notes: string[] } {
  const found = gather(rows, reading, hints);
  const open = found.filter(({ texts, stated }) => texts.length > 0 && stated !== 'text');
  const marks = open.filter(({ givenType }) => !givenType).map(provenMark);
  const orders = open.map(({ texts }) => provenOrder(texts));
  const context: Context = {
    numbers: {
      convention: settle(hints.decimalMark, marks, decimalMarkOf(reading.language)),
      favoursPoint: reading.favoursPoint,
    },
    dates: settle(hints.dateOrder, orders, dateOrderOf(reading.language)),
    reading,
  };

  const notes: Parameters<typeof describe>[0] = [];
  const columns = found.map((one) => {
    const typing = one.stated ? statedTyping(one, one.stated, context) : inferredTyping(one, context);
    const column = toColumn(one, typing, reading, hints);
    const guessed = column.options.nulls?.filter((text) => !hints.null?.includes(text)) ?? [];
    notes.push([one.name, typing.note]);
    if (guessed.length > 0)
      notes.push([
        one.name,
        { text: `${guessed.map(quoted).join(' and ')} is read as null. --type COLUMN=text keeps it` },
      ]);
    return column;
  });
  return { columns, notes: describe(notes) };
}
