// Android exports vCard 2.1, whose accented names are quoted-printable over several lines. ical.js refuses such a
// file and vcf cuts the names short, so the lines are read here.

export interface Property {
  line: number;
  /** In capitals, and without its group: TEL for `item1.tel`. */
  name: string;
  /** As written, such as `;TYPE=CELL;PREF`. */
  parameters: string;
  /** Decoded, but still with its backslashes. */
  value: string;
}

const PROPERTY = /^(?:[\w-]+\.)?([\w-]+)((?:;(?:"[^"]*"|[^":;])*)*):(.*)$/s;
const isQuotedPrintable = (text: string): boolean => /^[^:]*QUOTED-PRINTABLE/i.test(text);

function decodeBytes(bytes: Uint8Array, charset: string): string {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    // Outlook names no charset, and means that of Windows.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

function decodeQuotedPrintable(value: string, parameters: string): string {
  const charset = /CHARSET="?([\w-]+)/i.exec(parameters)?.[1];
  // One character may be partly escaped and partly not, so the whole value is decoded at once.
  return value.replace(/[ -~]+/g, (ascii) => {
    const bytes = Uint8Array.from(ascii.match(/=[\da-f]{2}|./gi) ?? [], (piece) =>
      piece.length > 1 ? Number.parseInt(piece.slice(1), 16) : piece.charCodeAt(0),
    );
    // The space keeps a last byte such as é from passing for the start of a UTF-8 character.
    return decodeBytes(Uint8Array.from([...bytes, 0x20]), charset ?? 'utf-8').slice(0, -1);
  });
}

/** Joins the lines that a long property is folded over. */
function* unfolded(text: string): Generator<{ line: number; text: string }> {
  let current = { line: 0, text: '' };
  let [isEncoded, isBroken] = [false, false];
  for (const [index, next] of text.split(/\r*\n|\r/).entries()) {
    if (isBroken && !/^END:VCARD/i.test(next)) current.text = current.text.slice(0, -1) + next;
    else if (/^[ \t]/.test(next) && index > 0) current.text += next.slice(1);
    else {
      yield current;
      current = { line: index + 1, text: next.trimStart() };
      isEncoded = isQuotedPrintable(next);
    }
    isBroken = isEncoded && next.endsWith('=');
  }
  yield current;
}

/** Each line that is not empty. One that is no property has an empty name. */
export function* propertiesOf(text: string): Generator<Property> {
  for (const { line, text: whole } of unfolded(text)) {
    if (whole.trim() === '') continue;
    const [, name = '', parameters = '', value = whole] = PROPERTY.exec(whole) ?? [];
    const decoded = isQuotedPrintable(parameters) ? decodeQuotedPrintable(value, parameters) : value;
    yield { line, name: name.toUpperCase(), parameters, value: decoded };
  }
}

export const unescaped = (value: string): string =>
  value.replace(/\\([\\,;:nN])/g, (_, character) => (/n/i.test(character) ? '\n' : character));

/** The parts of a value such as `Tierney;Colm;;;`, still with their backslashes. */
export function splitValue(value: string, separator: ';' | ','): string[] {
  const parts = [''];
  for (const piece of value.match(/\\.|./gs) ?? []) {
    if (piece === separator) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts;
}
