import { findColumns } from './columns.ts';
import type { Lines } from './lines.ts';
import type { InputOptions, Row, Table } from './table.ts';

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return text.startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function toRows({ first, texts }: Lines, header: string[]): Row[] {
  return texts.flatMap((text, index): Row | [] => {
    const json = text.trim();
    if (json === '') return [];
    const record = parseObject(json);
    const cells = header.map((key) => (typeof record?.[key] === 'string' ? record[key] : ''));
    return { line: first + index, cells, json, problem: record ? undefined : 'it is not a JSON object' };
  });
}

export function readJsonLines(head: Lines, source: AsyncIterable<Lines>, options: InputOptions): Table {
  const header = [...new Set(head.texts.flatMap((text) => Object.keys(parseObject(text.trim()) ?? {})))];
  if (header.length === 0)
    throw new Error(
      'This is not JSON Lines, which has one whole object on each line. Convert it, as with `jq -c ".[]"`, or give --format.',
    );
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const lines of source) yield toRows(lines, header);
  }
  const columns = findColumns(header, toRows(head, header), options);
  return { format: 'jsonl', delimiter: ',', header, hasHeader: true, columns, batches: batches() };
}
