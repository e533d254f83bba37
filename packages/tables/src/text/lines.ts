import { InputError } from '../faults.ts';
import type { Chunks } from '../streams.ts';

export const MAX_LINE_LENGTH: number = 1024 * 1024;

/** Consecutive lines, each with its line end. */
export interface Lines {
  first: number;
  texts: string[];
}

const BATCH_LINES = 2000;
const LINE = /[^\r\n]*(?:\r\r\n|\r\n?|\n)/y;

export function withoutLineEnd(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\n' || line[end - 1] === '\r') end--;
  return line.slice(0, end);
}

export function countLineEnds(text: string): number {
  let count = 0;
  const end = text.includes('\n') ? '\n' : '\r';
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

function endedLines(text: string, start = 0, most = Infinity): [lines: string[], end: number] {
  const lines: string[] = [];
  let end = start;
  LINE.lastIndex = start;
  while (lines.length < most && LINE.test(text)) {
    lines.push(text.slice(end, LINE.lastIndex));
    end = LINE.lastIndex;
  }
  return [lines, end];
}

/** A whole text in batches, so that its lines are never all held at once. */
export function* linesOf(text: string, firstLine = 1): Generator<Lines> {
  let first = firstLine;
  for (let at = 0; at < text.length; first += BATCH_LINES) {
    const [texts, end] = endedLines(text, at, BATCH_LINES);
    const isLast = texts.length < BATCH_LINES;
    if (isLast && end < text.length) texts.push(`${text.slice(end)}\n`);
    at = isLast ? text.length : end;
    yield { first, texts };
  }
}

export async function* splitLines(chunks: Chunks<string>): AsyncGenerator<Lines> {
  let first = 1;
  let rest = '';
  for await (const chunk of chunks) {
    const all = rest + chunk;
    // A final CR may be half of a CRLF.
    const [texts, end] = endedLines(
      all.slice(0, all.length - (all.endsWith('\r\r') ? 2 : Number(all.endsWith('\r')))),
    );
    rest = all.slice(end);
    const long = [...texts, rest].findIndex((line) => line.length > MAX_LINE_LENGTH);
    if (long >= 0)
      throw new InputError(
        `Line ${first + long} is longer than the limit of ${MAX_LINE_LENGTH} characters. Is this the right file?`,
        { code: 'line-too-long', line: first + long, limit: MAX_LINE_LENGTH },
      );
    if (texts.length > 0) yield { first, texts };
    first += texts.length;
  }
  if (rest !== '') yield* linesOf(rest, first);
}
