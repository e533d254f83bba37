/** Prints a Markdown table, ready for the docs. */
export function printTable(rows: Record<string, string>[]): void {
  const header = Object.keys(rows[0] ?? {});
  const lines = [
    header,
    header.map(() => '---'),
    ...rows.map((row) => header.map((name) => row[name] ?? '')),
  ];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
