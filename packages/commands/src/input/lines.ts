export const MAX_LINE_LENGTH = 1024 * 1024;

/** Consecutive lines, each with its line end. */
export interface Lines {
  first: number;
  texts: string[];
}

const LINE = /[^\r\n]*(?:\r\r\n|\r\n?|\n)/y;

export function withoutLineEnd(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\n' || line[end - 1] === '\r') end--;
  return line.slice(0, end);
}

export async function* splitLines(chunks: AsyncIterable<string>): AsyncGenerator<Lines> {
  let first = 1;
  let rest = '';
  for await (const chunk of chunks) {
    if (chunk.includes('\0'))
      throw new Error(
        'This is not a text file. Give CSV, TSV, xlsx, JSON Lines or one name a line, or name its --encoding.',
      );
    const all = rest + chunk;
    // A final CR may be half of a CRLF.
    const text = all.slice(0, all.length - (all.endsWith('\r\r') ? 2 : Number(all.endsWith('\r'))));
    const texts: string[] = [];
    let end = 0;
    LINE.lastIndex = 0;
    while (LINE.test(text)) {
      texts.push(text.slice(end, LINE.lastIndex));
      end = LINE.lastIndex;
    }
    rest = all.slice(end);
    const long = [texts[0], rest].findIndex((line = '') => line.length > MAX_LINE_LENGTH);
    if (long >= 0)
      throw new Error(
        `Line ${first + long * texts.length} is longer than the limit of ${MAX_LINE_LENGTH} characters. Is this the right file?`,
      );
    if (texts.length > 0) yield { first, texts };
    first += texts.length;
  }
  if (rest !== '') yield { first, texts: [`${withoutLineEnd(rest)}\n`] };
}
