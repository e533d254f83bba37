import { readJsonLines } from '@litesets/tables';
import { assertAtMost, assertDepth, boundedRows, MAX_NODES } from '../limits.ts';
import type { Extractor } from '../source.ts';
import { assertNotPage } from './word-list.ts';

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Checks the limits, and puts quotes around each integer that a number would round. */
function exactJson(text: string): string {
  const token = /["[\]{}]|(?<![\d.eE+-])-?[1-9]\d{15,}(?![\d.eE])/g;
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  let containers = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, match.index);
    else if (found === ']' || found === '}') depth--;
    else if (found === '[' || found === '{') {
      assertDepth(++depth, 'JSON values');
      assertAtMost(++containers, MAX_NODES, 'objects and arrays');
    } else if (!Number.isSafeInteger(Number(found))) {
      pieces.push(text.slice(copied, match.index), `"${found}"`);
      copied = token.lastIndex;
    }
  }
  return pieces.join('') + text.slice(copied);
}

/** The value that the keys in `path` lead to. */
export function jsonAt(text: string, path: readonly string[]): unknown {
  assertNotPage(text, 'JSON');
  const exact = exactJson(text);
  try {
    return path.reduce((value, key) => value?.[key], JSON.parse(exact));
  } catch (error) {
    throw new Error(`The JSON is damaged or cut short (${(error as Error).message}).`);
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON, or another way to write the same data. */
interface Notation {
  extension: 'json' | 'yaml';
  valueAt(text: string, path: readonly string[]): unknown;
}

const JSON_NOTATION: Notation = { extension: 'json', valueAt: jsonAt };

function nothingAt({ extension }: Notation, path: string[], kind: string, found: unknown): Error {
  const keys = isObject(found)
    ? ` An object is there, with: ${Object.keys(found).slice(0, 10).join(', ')}.`
    : '';
  return new Error(`The ${extension.toUpperCase()} has no ${kind} at ${path.join('.') || 'its top'}.${keys}`);
}

function assertPath(path: unknown[], extractor: string): void {
  if (path.some((key) => typeof key === 'object'))
    throw new Error(`${extractor} takes keys, and no options.`);
}

export function listExtractor<Row>(notation: Notation, path: string[]): Extractor<Row> {
  assertPath(path, `${notation.extension}List`);
  return {
    extension: notation.extension,
    read(text: string): Row[] {
      const list = notation.valueAt(text, path);
      if (!Array.isArray(list)) throw nothingAt(notation, path, 'array', list);
      return boundedRows(list);
    },
  };
}

export function entriesExtractor<Value>(
  notation: Notation,
  path: string[],
): Extractor<{ key: string; value: Value }> {
  assertPath(path, `${notation.extension}Entries`);
  return {
    extension: notation.extension,
    read(text: string): { key: string; value: Value }[] {
      const object = notation.valueAt(text, path);
      if (!isObject(object)) throw nothingAt(notation, path, 'object', object);
      return boundedRows(Object.keys(object), (key) => ({ key, value: object[key] as Value }));
    },
  };
}

/** The items of the array that the keys in `path` lead to. */
export const jsonList = <Row = string>(...path: string[]): Extractor<Row> =>
  listExtractor(JSON_NOTATION, path);

/** The members of the object that the keys in `path` lead to. */
export const jsonEntries = <Value = unknown>(...path: string[]): Extractor<{ key: string; value: Value }> =>
  entriesExtractor(JSON_NOTATION, path);

/** One object a line. */
export function jsonLines<Row = Record<string, unknown>>(): Extractor<Row> {
  return {
    extension: 'jsonl',
    read: (text) =>
      boundedRows(readJsonLines(exactJson(text)), ({ line, record, problem }) => {
        if (problem) throw new Error(`Line ${line} cannot be read: ${problem}.`);
        return record as Row;
      }),
  };
}
