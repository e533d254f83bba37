import type { Row } from './table.ts';

/** A string, a bracket or any other value of a JSON text, with the colon that makes it a key. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}[\]]|[^\s,:{}[\]"]+/g;

/** Edits the record as text, so that its long numbers and its nesting survive. */
function replaceMembers(json: string, values: Map<string, string>): string {
  const missing = new Map(values);
  let depth = 0;
  let key = '';
  const edited = json.replace(TOKEN, (token, text?: string, colon?: string) => {
    if (depth === 1 && text && colon) key = JSON.parse(text);
    else if ('{['.includes(token)) {
      if (depth++ === 1) missing.delete(key);
    } else if ('}]'.includes(token)) depth--;
    else if (depth === 1 && values.has(key)) {
      missing.delete(key);
      return JSON.stringify(values.get(key));
    }
    return token;
  });
  if (missing.size === 0) return edited;
  const open = edited.slice(0, -1).trimEnd();
  return `${open}${open === '{' ? '' : ','}${JSON.stringify(Object.fromEntries(missing)).slice(1)}`;
}

/** The row with other text in some of its cells. A JSON Lines record changes with them. */
export function withCells(row: Row, cells: string[], header: readonly string[]): Row {
  if (row.json === undefined) return { ...row, cells };
  const changed = header.flatMap((key, at): [string, string][] =>
    cells[at] === row.cells[at] ? [] : [[key, cells[at] ?? '']],
  );
  return { ...row, cells, json: replaceMembers(row.json, new Map(changed)) };
}
