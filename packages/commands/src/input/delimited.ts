import { parse } from 'csv-parse/sync';
import { type Lines, MAX_LINE_LENGTH, withoutLineEnd } from './lines.ts';
import type { Row } from './table.ts';

const MAX_LINES_IN_RECORD = 1000;

/** Whether a record is complete after this line. `broken` means that its opening quote was a stray one. */
function scanQuotes(line: string, delimiter: string, startsInQuotes: boolean): 'closed' | 'open' | 'broken' {
  let inQuotes = startsInQuotes;
  let continues = startsInQuotes;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
    const next = line.charAt(at + 1);
    if (!inQuotes) inQuotes = at === 0 || line.endsWith(delimiter, at);
    else if (next === '"') at++;
    else if (continues && next !== delimiter[0] && next !== '\r' && next !== '\n') return 'broken';
    else inQuotes = continues = false;
  }
  return inQuotes ? 'open' : 'closed';
}

/**
 * Finds where each record ends, and leaves quoted cells to csv-parse. On its own, a parser would let one
 * stray quote swallow the rest of the file, and could not say on which line a row began.
 */
export class DelimitedReader {
  readonly #delimiter: string;
  /** Lines that are not yet part of a complete record. */
  #pending: Lines = { first: 1, texts: [] };

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** Without `lines`, the input has ended. */
  read(lines?: Lines): Row[] {
    const texts = [...this.#pending.texts, ...(lines?.texts ?? [])];
    const first = this.#pending.texts.length > 0 || !lines ? this.#pending.first : lines.first;
    const rows: Row[] = [];
    const quoted: [Row, string][] = [];
    let index = 0;
    while (index < texts.length) {
      const text = texts[index] as string;
      const row: Row = { line: first + index, cells: [] };
      const length = text.includes('"') ? this.#recordLength(texts, index, lines === undefined) : 0;
      if (length === 'unfinished') break;
      if (length === 'stray') row.problem = 'a quote is never closed, so it is read as part of the text';
      if (typeof length === 'number' && length > 0)
        quoted.push([row, withoutLineEnd(texts.slice(index, index + length).join(''))]);
      else row.cells = withoutLineEnd(text).split(this.#delimiter);
      rows.push(row);
      index += (typeof length === 'number' && length) || 1;
    }
    this.#pending = { first: first + index, texts: texts.slice(index) };
    this.#parseQuoted(quoted);
    return rows;
  }

  #recordLength(texts: string[], start: number, isLast: boolean): number | 'stray' | 'unfinished' {
    let size = 0;
    for (let index = start; index < texts.length; index++) {
      const text = texts[index] as string;
      const state = scanQuotes(text, this.#delimiter, index > start);
      size += text.length;
      if (state === 'closed') return index - start + 1;
      if (state === 'broken' || size > MAX_LINE_LENGTH || index - start >= MAX_LINES_IN_RECORD)
        return 'stray';
    }
    return isLast ? 'stray' : 'unfinished';
  }

  #parseQuoted(quoted: [Row, string][]): void {
    if (quoted.length === 0) return;
    const options = {
      delimiter: this.#delimiter,
      record_delimiter: '\n',
      relax_quotes: true,
      relax_column_count: true,
    };
    const records = parse(`${quoted.map(([, text]) => text).join('\n')}\n`, options);
    quoted.forEach(([row], index) => {
      row.cells = records[index] as string[];
    });
  }
}

export async function* readDelimited(source: AsyncIterable<Lines>, delimiter: string): AsyncGenerator<Row[]> {
  const reader = new DelimitedReader(delimiter);
  for await (const lines of source) yield reader.read(lines);
  yield reader.read();
}
