import { parseGedcom, type TreeNode } from 'read-gedcom';
import { InputError } from '../faults.ts';

export interface GedcomTree {
  records: TreeNode[];
  /** Where a node stands in the file, counting from 1. */
  lineOf(node: TreeNode): number;
  isCutShort: boolean;
}

/** Whether the file is in ANSEL or a DOS code page, which only the GEDCOM parser can decode. */
export function hasOldEncoding(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return /^\s*1 CHAR (?:ANSEL|IBMPC|MSDOS)\s*$/m.test(text.slice(0, 5000)) && text.includes('\ufffd');
}

/** Takes text, or the bytes of a file that `hasOldEncoding`. */
export function parseTree(input: string | Uint8Array): GedcomTree {
  const text =
    typeof input === 'string' ? input : Array.from(input, (byte) => String.fromCharCode(byte)).join('');
  // The parser takes no empty line, no indent and no file without its last line, all of which programs write.
  const lines = text
    .split(/\r*\n|\r/)
    .map((line, index) => ({ number: index + 1, text: line.replaceAll('\x1a', '').trimStart() }))
    .filter((line) => line.text !== '');
  const isCutShort = !lines.at(-1)?.text.startsWith('0 TRLR');
  const clean = `${lines.map((line) => line.text).join('\n')}${isCutShort ? '\n0 TRLR' : ''}\n`;
  // The byte-order mark overrules the encoding that the file declares.
  const bytes =
    typeof input === 'string'
      ? new TextEncoder().encode(`\ufeff${clean}`)
      : Uint8Array.from(clean, (character) => character.charCodeAt(0));
  try {
    const { children } = parseGedcom(bytes.buffer, { noIndex: true, doStrictDecoding: true });
    return { records: children, lineOf: (node) => lines[node.indexSource]?.number ?? 0, isCutShort };
  } catch (error) {
    const line = lines[((error as { lineNumber?: number }).lineNumber ?? 0) - 1]?.number;
    throw new InputError(
      line
        ? `Line ${line} is not valid GEDCOM. Mend that line, or export the family tree again.`
        : `The GEDCOM file cannot be read (${(error as Error).message}). Export it again as UTF-8, or name its encoding with --encoding.`,
      { code: 'invalid-gedcom', line },
    );
  }
}
