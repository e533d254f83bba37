import { boundedRows } from '../limits.ts';
import type { Extractor } from '../source.ts';

export function assertNotPage(text: string, expected: string): void {
  if (/^\s*<(?:!doctype|html|\?xml)/i.test(text)) throw new Error(`This is a web page, not ${expected}.`);
}

function* words(text: string): Generator<string> {
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    const word = line.trim();
    if (word !== '' && !word.startsWith('#')) yield word;
  }
}

/** One word a line, without blank lines and # comments. The first group of `pattern` cuts it out of a longer line. */
export function wordList(pattern?: RegExp): Extractor<string> {
  return {
    extension: 'txt',
    read(text: string): string[] {
      assertNotPage(text, 'a word list');
      return boundedRows(words(text), (line) => pattern?.exec(line)?.[1] ?? line);
    },
  };
}
