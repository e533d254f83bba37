import { type ParsingOptions, read, type WorkBook } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { InputError } from '../faults.ts';
import { assertWorkbookSize } from '../read/open-workbook.ts';
import { otherFormatError } from '../read/other-formats.ts';
import { removeOdsConditions, withOdsSheets } from './ods.ts';
import { type Files, zip } from './parts.ts';

function explained<Value>(step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    const { message } = error as Error;
    if (/password|encrypt/i.test(message))
      throw new InputError('The workbook has a password. Save it again without one, or as CSV.', {
        code: 'workbook-has-password',
      });
    throw new InputError(
      `The workbook cannot be read (${message}). Open it in a spreadsheet program, and save it again as xlsx or CSV.`,
      { code: 'workbook-unreadable' },
    );
  }
}

/** The files inside a workbook; undefined for an old xls file, which is no zip file. */
export function unpack(bytes: Uint8Array, maxBytes?: number): Files | undefined {
  if (bytes[0] !== 0x50) return undefined;
  let unpacked = 0;
  const measure = ({ originalSize }: { originalSize: number }): boolean => {
    unpacked += originalSize;
    return false;
  };
  explained(() => unzipSync(bytes, { filter: measure }));
  assertWorkbookSize(unpacked, maxBytes);
  return explained(() => unzipSync(bytes));
}

function refuseOtherZips(files: Files): void {
  const mimeType = files.mimetype ? strFromU8(files.mimetype) : '';
  if (files['word/document.xml'] || mimeType.includes('opendocument.text')) throw otherFormatError('word');
  if (!Object.keys(files).some((path) => /^\[Content_Types\]\.xml$|^content\.xml$|\.iwa$/i.test(path)))
    throw otherFormatError('archive');
}

/** SheetJS misreads a character reference above U+FFFF, and any above ASCII in the result of a formula. */
function withLiteralCharacters(bytes: Uint8Array): Uint8Array {
  const xml = strFromU8(bytes);
  if (!xml.includes('&#')) return bytes;
  return strToU8(
    xml.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&#(x[\da-fA-F]+|\d+);/gs, (text, digits) => {
      const code = Number(`0${digits}`);
      return code > 0x7f && code <= 0x10ffff ? String.fromCodePoint(code) : text;
    }),
  );
}

/** Reads xlsx, xlsb, xls and ods. `maxBytes` bounds the unpacked size. */
export function parseWorkbook(bytes: Uint8Array, options: ParsingOptions, maxBytes?: number): WorkBook {
  const files = unpack(bytes, maxBytes);
  if (files) {
    refuseOtherZips(files);
    for (const [path, content] of Object.entries(files))
      if (path.endsWith('.xml')) files[path] = withLiteralCharacters(content);
    removeOdsConditions(files);
  }
  const settings = {
    type: 'buffer',
    dense: true,
    cellNF: true,
    cellFormula: false,
    cellHTML: false,
  } as const;
  try {
    const book = explained(() => read(files ? zip(files, 0) : bytes, { ...settings, ...options }));
    return files?.['content.xml'] ? withOdsSheets(book, strFromU8(files['content.xml'])) : book;
  } catch (error) {
    throw files?.['Index/Document.iwa'] ? otherFormatError('numbers') : error;
  }
}
