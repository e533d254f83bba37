import { tokensOf } from './sql-text.ts';

export const MAY_BE_COMPOUND = /\b(?:union|intersect|except)\b/i;

/**
 * SQLite reports the type of one branch of a UNION for all of them: in a subquery, that of the last. These
 * are the statement as a subquery, whole and cut before each branch, so that every branch is last once.
 * `views` are definitions for a WITH clause, which lays their branches open too.
 */
export function branchProbes(sql: string, views: readonly string[]): string[] {
  const prefix = views.length > 0 ? `WITH ${views.join(', ')} ` : '';
  const text = `${prefix}SELECT * FROM (${withoutTail(sql)})`;
  const probes = [text];
  const cutsByDepth: number[][] = [];
  for (const { 0: token, index } of tokensOf(text)) {
    if (token === '(') cutsByDepth.push([]);
    else if (token === ')')
      probes.push(...(cutsByDepth.pop() ?? []).map((cut) => text.slice(0, cut) + text.slice(index)));
    else if (/^(?:union|intersect|except)$/i.test(token)) cutsByDepth.at(-1)?.push(index);
  }
  return probes;
}

/** Without a final semicolon or comment, which would swallow a closing bracket. */
export function withoutTail(sql: string): string {
  const last = tokensOf(sql).findLast(([token]) => token !== ';');
  return last ? sql.slice(0, last.index + last[0].length) : sql;
}
