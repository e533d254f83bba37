import type { Table, TableHost } from '../table.ts';
import { FieldRecord, recordsToTable } from './records.ts';
import { type Property, propertiesOf, splitValue, unescaped } from './vcard-lines.ts';

const NAME_PARTS = ['Surname', 'First name', 'Middle name', 'Title', 'Suffix'];
const ADDRESS_PARTS = ['Town', 'Region', 'Postcode', 'Country'];

/** The properties whose value is one cell. Any other keeps its own name as its heading. */
const HEADINGS: Record<string, string> = {
  FN: 'Full name',
  NICKNAME: 'Nickname',
  BDAY: 'Date of birth',
  GENDER: 'Gender',
  TEL: 'Phone',
  EMAIL: 'Email',
  ORG: 'Organisation',
  TITLE: 'Job title',
  URL: 'Website',
  CATEGORIES: 'Categories',
  NOTE: 'Note',
};

const ORDER = [
  ...[
    'Title',
    'First name',
    'Middle name',
    'Surname',
    'Suffix',
    'Full name',
    'Nickname',
    'Date of birth',
    'Gender',
  ],
  ...['Phone', 'Email', 'Address', ...ADDRESS_PARTS, 'Organisation', 'Job title'],
];

/** These describe the card and not the person, or hold a file. */
const LEFT_OUT =
  /^(?:VERSION|PRODID|REV|PHOTO|LOGO|SOUND|KEY|X-AB(?:LABEL|ADR|SHOWAS|UID)|X-IMAGE\w+|X-MS-.*|X-ADDRESSING-GRAMMAR)$/;

const joined = (parts: string[], between: string): string =>
  parts
    .map((part) => unescaped(part).trim())
    .filter(Boolean)
    .join(between);

/** ISO. An iPhone gives a birthday with no year the year 1604, and says so in a parameter. */
function birthday({ value, parameters }: Property): string {
  const date = value.replace(/^(\d{4}|-)-?(\d\d)-?(\d\d)(?:T.*)?$/, '$1-$2-$3');
  return /X-APPLE-OMIT-YEAR/i.test(parameters) ? date.replace(/^\d{4}/, '-') : date;
}

function addName(card: FieldRecord, value: string): void {
  const parts = splitValue(value, ';').map((part) => joined(splitValue(part, ','), ' '));
  // A card may have its name again in another script.
  if (NAME_PARTS.some((part) => card.values.has(part)))
    card.add('Also known as', [parts[1], parts[2], parts[0]].filter(Boolean).join(' '));
  else for (const [index, part] of NAME_PARTS.entries()) card.add(part, parts[index]);
}

/** Only the first address is divided, so that a town never stands beside the street of another. */
function addAddress(card: FieldRecord, value: string): void {
  const parts = splitValue(value, ';');
  if (['Address', ...ADDRESS_PARTS].some((part) => card.values.has(part))) {
    card.add('Other address', joined(parts, ', '));
    return;
  }
  card.add('Address', joined(parts.slice(0, 3), ', '));
  for (const [index, part] of ADDRESS_PARTS.entries()) card.add(part, unescaped(parts[index + 3] ?? ''));
}

function addProperty(card: FieldRecord, property: Property): void {
  const { name, value } = property;
  const heading = HEADINGS[name] ?? name;
  if (name === 'N') addName(card, value);
  else if (name === 'ADR') addAddress(card, value);
  else if (name === 'FN') card.add(card.values.has(heading) ? 'Also known as' : heading, unescaped(value));
  else if (name === 'ORG' || name === 'GENDER') card.add(heading, joined(splitValue(value, ';'), ', '));
  else if (name === 'BDAY') card.add(heading, birthday(property));
  else if (name === 'TEL' || name === 'EMAIL')
    card.add(heading, unescaped(value).replace(/^(?:tel|mailto):/i, ''));
  else card.add(heading, unescaped(value));
}

const UNFINISHED = 'its card has no END:VCARD, so the file may be cut short';

/** A row for each card of a vCard file, from version 2.1 to 4.0. */
export function openVcard(text: string, host: TableHost): Table {
  const cards: FieldRecord[] = [];
  let card: FieldRecord | undefined;
  let isInFile = false;
  for (const property of propertiesOf(text)) {
    const { name, line, parameters } = property;
    if (name === 'BEGIN') {
      if (card) card.problem = UNFINISHED;
      card = new FieldRecord(line);
      cards.push(card);
    } else if (name === 'END') card = undefined;
    else if (name === '') {
      // Some phones do not indent the later lines of a photo.
      if (card && !isInFile) card.problem ??= `line ${line} is no part of a vCard, and is left out`;
    } else {
      isInFile = /ENCODING=B|BASE64/i.test(parameters);
      if (card && !isInFile && !LEFT_OUT.test(name)) addProperty(card, property);
    }
  }
  if (card) card.problem = UNFINISHED;
  host.note(
    'This is a vCard file. Each card is read as a row, without its photo or labels such as home and work.',
    {
      code: 'read-as-rows',
      format: 'vcard',
    },
  );
  return recordsToTable('vcard', cards, ORDER);
}
