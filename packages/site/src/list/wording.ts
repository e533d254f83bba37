import { counted, type Fault, type Notice } from '@litesets/lists';
import { listed } from '@litesets/match';
import type { OtherFormat } from '@litesets/tables';
import type { Failure, Note } from '../worker/protocol.ts';

/** By code, the page's words. Where there are none, the command's own are plain enough. */
type Wording<Coded extends { code: string }> = {
  [Code in Coded['code']]?: (data: Extract<Coded, { code: Code }>) => string;
};

export const quoted = (texts: string[]): string => listed(texts.map((text) => `“${text}”`));

const OTHER_FORMATS: Record<OtherFormat, string> = {
  pdf: 'This is a PDF, which the page cannot read. Copy the list out of it and paste it here, or choose the spreadsheet that it was made from.',
  word: 'This is a Word document, which the page cannot read. Copy the list out of it and paste it here.',
  rtf: 'This is a word processor’s document, which the page cannot read. Copy the list out of it and paste it here.',
  numbers: 'This is a Numbers file, which the page cannot read. In Numbers, choose File, Export To, Excel.',
  image:
    'This is a picture, and the page cannot read names from pictures. Choose a spreadsheet, or paste the list.',
  archive: 'This is a packed file, such as a zip. Unpack it, and choose the list that is inside.',
  bibtex: 'This is a BibTeX bibliography, and not a list of people. Export it as CSV first.',
};

const SAVE_AGAIN = 'Open it in your spreadsheet program and save it again';

const FAULTS: Wording<Fault> = {
  'other-format': ({ format }) => OTHER_FORMATS[format],
  'binary-file': () =>
    'This file does not look like a list. Choose an Excel workbook or a CSV file, or paste the names.',
  'utf-32': () =>
    `This file is stored in a way that the page cannot read. ${SAVE_AGAIN} as an Excel workbook.`,
  'unclear-encoding': ({ line, readings }) =>
    `The page cannot tell how this file stores its accents. Should line ${line} have ${[...new Set(readings.map(({ word }) => quoted([word])))].join(' or ')}, or something else?`,
  'invalid-text': ({ line }) =>
    `Line ${line} has a letter that cannot be read. Retype that line in your file, or change how accents are read.`,
  'line-too-long': ({ line }) => `Line ${line} is far too long for a list of people. Is this the right file?`,
  'not-json-lines': () =>
    'This is a JSON file, which the page can read only if it has one record on each line. Export the list as CSV.',
  'wrong-format': () => 'The file cannot be read with these settings. Put them back to Automatic.',
  'invalid-gedcom': ({ line }) =>
    `This family tree cannot be read${line ? ` at line ${line}` : ''}. Export it again from the program that made it.`,
  'choose-sheet': ({ sheets }) =>
    `This workbook has ${counted(sheets.length, 'sheet')}. Which one has your list?`,
  'workbook-unreadable': () =>
    `This workbook is damaged, or of a kind that the page cannot read. ${SAVE_AGAIN}.`,
  'workbook-too-large': () =>
    'This workbook is too large for the page. Save the sheet with your list as CSV, and choose that.',
  'cell-too-long': ({ cell }) =>
    `Cell ${cell} has more text than Excel can hold. Save the list as CSV instead.`,
  'too-many-columns': () => 'The list has more columns than Excel can hold. Save it as CSV instead.',
  'too-many-rows': () => 'The list has more rows than Excel can hold. Save it as CSV instead.',
  'no-name-column': () => 'Which column has the names? Choose it below.',
  'choose-name-columns': () => 'More than one column has names in it. Which has the people on this list?',
  'query-has-no-letters': () => 'Type a surname or a whole name to look for.',
  'not-a-review-file': () =>
    'This is not a file of answers. Choose the one that you saved with “Save my answers”.',
};

/** Empty for a note that the page shows in some other way. */
const NOTICES: Wording<Notice> = {
  'columns-chosen': () => '',
  'evidence-chosen': () => '',
  'evidence-could-help': () => '',
  'doubtful-pairs': () => '',
  'no-duplicates': () => '',
  'empty-file': () => '',
  merged: () => '',
  linked: () => '',
  'no-match': ({ similar }) =>
    similar.length > 0 ? `Similar surnames in the list: ${similar.join(', ')}.` : '',
  'encoding-guessed': () =>
    'This file does not say how its accents are stored, so the page has guessed. Check that names such as Seán look right.',
  'title-left-out': ({ headerLine }) =>
    `The headings are on line ${headerLine}. What stands above them is taken for a title, and not for people.`,
  'read-as-rows': ({ format }) =>
    format === 'vcard'
      ? 'This is a file of contacts. Each contact is read as a row, without its photo.'
      : 'This is a family tree. Each person is read as a row, with their main events, parents and spouses.',
  'sheet-chosen': ({ sheet }) => `The list is read from the sheet ${quoted([sheet])}.`,
  'hidden-sheets': () =>
    'Only hidden sheets of this workbook have anything in them. Which one has your list?',
  'other-sheets-kept': ({ sheets }) => `The new workbook also has your other sheets: ${quoted(sheets)}.`,
  'few-known-names': () => 'Few of these look like people’s names. Is this the right column?',
  'surnames-only': () =>
    'The list has surnames only, so a family may be taken for one person. If it has first names, choose their column.',
  'date-order-open': ({ example }) =>
    `A date such as ${example} could have the day or the month first, and nothing in the list shows which.`,
  'given-names-distrusted': () =>
    'Many rows here agree in everything but the first name, so such rows are taken for one person with a wrong name. If the list has twins, check that they were not joined.',
  'large-blocks': ({ rows }) =>
    `Very many names in the list look alike, so ${counted(rows, 'name')} could be compared with only some of the others. Some duplicates may have been missed.`,
  'decisions-refound': ({ lines }) =>
    `${counted(lines.length, 'row')} changed after you answered. Your answers were kept.`,
  'decisions-not-applied': ({ count }) =>
    `${counted(count, 'answer')} could not be used, because a row is no longer in the list or has changed too much.`,
  'decisions-conflict': ({ lines }) =>
    `Some of your answers contradict each other, so these lines were not joined: ${lines.map(listed).join('; ')}.`,
};

function reworded<Coded extends { code: string }>(wording: Wording<Coded>, data?: Coded): string | undefined {
  const inWords = data && (wording[data.code as Coded['code']] as ((data: Coded) => string) | undefined);
  return data && inWords?.(data);
}

export const failureText = ({ text, fault }: Failure): string => reworded(FAULTS, fault) ?? text;
export const noteText = ({ text, notice }: Note): string => reworded(NOTICES, notice) ?? text;
