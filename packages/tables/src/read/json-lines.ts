import { InputError } from '../faults.ts';
import type { Row, Table } from '../table.ts';
import { type Lines, linesOf } from '../text/lines.ts';

export interface JsonLine {
  line: number;
  json: string;
  /** Undefined when there is a problem. */
  record?: Record<string, unknown>;
  problem?: string;
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return text.startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function parseLines({ first, texts }: Lines): JsonLine[] {
  return texts.flatMap((text, index) => {
    const json = text.trim();
    if (json === '') return [];
    const record = parseObject(json);
    return { line: first + index, json, record, problem: record ? undefined : 'it is not a JSON object' };
  });
}

/** Each line that is not empty. */
export function* readJsonLines(text: string): Generator<JsonLine> {
  for (const lines of linesOf(text)) yield* parseLines(lines);
}

export const looksLikeJson = ({ texts }: Lines): boolean =>
  /^\s*(?:\{|\[\s*[{"])/.test(texts.join('')) || texts.slice(0, 5).some((line) => /^\{".*\}\s*$/.test(line));

function cellText(value: unknown, key: string, json: string): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER)
    return value === null ? '' : JSON.stringify(value);
  // Parsing has rounded it, and two long ids must stay different.
  const members = json.split(JSON.stringify(key)).slice(1);
  const written = members.map((rest) => /^\s*:\s*(-?\d+)/.exec(rest)?.[1]);
  return written.find((digits) => Number(digits) === value) ?? String(value);
}

export function openJsonLines(head: Lines, source: AsyncIterable<Lines>): Table {
  const header = [...new Set(parseLines(head).flatMap(({ record }) => Object.keys(record ?? {})))];
  if (header.length === 0)
    throw new InputError(
      'This is not JSON Lines, which has one whole object on each line. Convert it, as with `jq -c ".[]"`, or give --format.',
      { code: 'not-json-lines', option: 'format' },
    );
  const toRows = (lines: Lines): Row[] =>
    parseLines(lines).map(({ line, json, record, problem }) => {
      const cells = header.map((key) =>
        record && Object.hasOwn(record, key) ? cellText(record[key], key, json) : '',
      );
      return { line, cells, json, problem };
    });
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const lines of source) yield toRows(lines);
  }
  return {
    format: 'jsonl',
    delimiter: ',',
    header,
    hasHeader: true,
    sample: toRows(head),
    batches: batches(),
  };
}
