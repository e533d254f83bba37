// Formats that no extractor reads. They are refused by name, since as delimited text they would give junk.
import { type OtherFormat, otherFormatOf } from '@litesets/tables';
import { hasExtension, linesMatch } from './kinds.ts';

const NAMES: Record<OtherFormat, string> = {
  pdf: 'a PDF',
  bibtex: 'BibTeX',
  word: "a word processor's document",
  rtf: 'a rich text (RTF) document',
  numbers: 'an Apple Numbers or Pages file',
  image: 'a picture, which is binary',
  archive: 'a 7z or RAR archive, or one that is packed twice',
};

/** How each starts, with a character for each byte. */
const BINARY: [name: string, start: RegExp][] = [
  ['a Parquet file', /^PAR1.{0,60}\0/s],
  ['an Arrow file', /^ARROW1\0/],
  ['an Avro file', /^Obj.{1,4}avro\./s],
  ['a SQLite database', /^SQLite format 3\0/],
  ['an HDF5 file', /^\x89HDF/],
  ['packed with bzip2', /^BZh\d1AY&SY/],
  ['packed with xz', /^\xfd7zXZ/],
  ['packed with Zstandard', /^\x28\xb5\x2f\xfd/],
];

const TEXTS: [name: string, extensions: string, start?: RegExp][] = [
  ['TOML', 'toml'],
  ['an INI or properties file', 'ini|properties'],
  ['SQL', 'sql', /^(?:CREATE TABLE|INSERT INTO) \S+.*[(;]/m],
  ['a vCard file', 'vcf', /^BEGIN:VCARD/i],
  ['an iCalendar file', 'ics', /^BEGIN:VCALENDAR/i],
  ['GEDCOM', 'ged', /^0 HEAD\s/],
  ['RDF', 'ttl|nt|n3', /^@prefix \w*:/],
  ['JSON with comments', 'json5|jsonc'],
  ['a document in reStructuredText, AsciiDoc or TeX', 'rst|adoc|tex'],
  ['source code', '[cm]?js|ts|py|rb|lua|go|java|rs|css'],
];

const CONVERT = 'Convert it to CSV, JSON or another format that is read, and start from that copy.';

const refusal = (name: string, more = ''): Error =>
  new Error(`This is ${name}. litesets does not read that format. ${CONVERT}${more}`);

export function refuseByStart(bytes: Buffer): void {
  const start = bytes.toString('latin1', 0, 100);
  const known = otherFormatOf(bytes);
  const name = known ? NAMES[known] : BINARY.find(([, pattern]) => pattern.test(start))?.[0];
  if (name) throw refusal(name);
}

/** For a text that is of no other kind, before it is taken as delimited. */
export function refuseOtherText(text: string, fileName: string): void {
  if (hasExtension(fileName, '[ct]sv')) return;
  const start = text.slice(0, 4096).trimStart();
  const hasSections = /^\[.+\]\s*$/m.test(start) && linesMatch(start, /^(?:\[.*\]\s*$|[\w."'-]+\s*=)/);
  const [name = hasSections ? 'TOML or an INI file' : undefined] =
    TEXTS.find(([, extensions, pattern]) => hasExtension(fileName, extensions) || pattern?.test(start)) ?? [];
  if (name) throw refusal(name, ' If it is in fact delimited text, use --format csv.');
}
