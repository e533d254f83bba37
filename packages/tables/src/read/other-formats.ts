import { InputError, type OtherFormat } from '../faults.ts';

const COPY_OUT = 'Copy the names into a spreadsheet or a text file, and use that.';

const MESSAGES: Record<OtherFormat, string> = {
  pdf: `This is a PDF, which cannot be read as a list. ${COPY_OUT}`,
  bibtex:
    'This is a BibTeX file, which lists publications and not people. Export the authors as CSV, and use that.',
  word: `This is a word processor's document, which cannot be read as a list. ${COPY_OUT}`,
  rtf: `This is a rich text (RTF) document, which cannot be read as a list. ${COPY_OUT}`,
  numbers: 'This is an Apple Numbers or Pages file. Export it to Excel or CSV, and use that.',
  image:
    'This is a picture, a binary file with no text to read. Type the names into a spreadsheet or a text file.',
  archive:
    'This is a packed file, such as a zip or gzip archive. Unpack it, and use the list that is inside.',
};

/** How each starts, with a character for each byte. */
const STARTS: [OtherFormat, RegExp][] = [
  ['pdf', /^\s*%PDF-\d/],
  ['rtf', /^\{\\rtf\d/],
  ['image', /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:heic|avif))/s],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: gzip starts with one
  ['archive', /^(?:\x1f\x8b|7z\xbc\xaf|Rar!\x1a)/],
  ['bibtex', /^(?:\xef\xbb\xbf)?(?:\s|%.*\n)*@[a-z]+\s*\{\s*[^\s,={}]+\s*[,=:]/i],
];

/** A BibTeX file may start with a screen of comments. */
export const START_BYTES = 2048;

export const otherFormatError = (format: OtherFormat): InputError =>
  new InputError(MESSAGES[format], { code: 'other-format', format });

export function otherFormatOf(start: Uint8Array): OtherFormat | undefined {
  const text = String.fromCharCode(...start.subarray(0, START_BYTES));
  return STARTS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** Throws if these first bytes are those of a file that people may take for a list. */
export function refuseOtherFormats(start: Uint8Array): void {
  const format = otherFormatOf(start);
  if (format) throw otherFormatError(format);
}
