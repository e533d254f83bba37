import { InputError } from '../faults.ts';
import { concatBytes } from '../streams.ts';
import type { InputFormat, Table, TableHost } from '../table.ts';
import { decodeText } from '../text/decode.ts';
import { openGedcom } from './gedcom.ts';
import { hasOldEncoding } from './gedcom-tree.ts';
import { openVcard } from './vcard.ts';

/** Whether the first bytes are those of a vCard or a GEDCOM file, in any encoding. */
export function recordFormat(start: Uint8Array): 'vcard' | 'gedcom' | undefined {
  const ascii = String.fromCharCode(...start.subarray(0, 200).filter((byte) => byte > 0 && byte < 0x80));
  if (/^\s*BEGIN:VCARD\s*[\r\n]/i.test(ascii)) return 'vcard';
  return /^\s*0 HEAD\s*[\r\n]/.test(ascii) ? 'gedcom' : undefined;
}

/** The file is read whole, since its columns are known only at its end. */
export async function openRecords(
  chunks: AsyncIterable<Uint8Array>,
  format: InputFormat,
  chosenEncoding: string | undefined,
  host: TableHost,
): Promise<Table> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  const bytes = concatBytes(parts);
  if (recordFormat(bytes) !== format)
    throw new InputError(`This file does not start as a ${format} file does. Leave out --format.`, {
      code: 'wrong-format',
      option: 'format',
      format,
    });
  if (format === 'gedcom' && !chosenEncoding && hasOldEncoding(bytes)) return openGedcom(bytes, host);
  const { text, warning, encoding } = decodeText(bytes, { encoding: chosenEncoding });
  if (warning) host.note(warning, { code: 'encoding-guessed', option: 'encoding', encoding });
  return (format === 'gedcom' ? openGedcom : openVcard)(text, host);
}
