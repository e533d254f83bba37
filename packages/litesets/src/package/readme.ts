import { quoteName } from '@litesets/read';
import { stringLiteral } from '../code.ts';
import type { RowType } from './row-types.ts';

/** A heading or description may come from a scraped page. */
const asText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~]/g, '\\$&');

function describe({ name, typeName, columns }: RowType): string {
  const lines = columns.map(
    (column) => `| ${[column.name, column.type, column.description].map(asText).join(' | ')} |\n`,
  );
  return `## ${name}\n\nIts rows have the type \`${typeName}\`.\n\n| Column | Type | Meaning |\n| --- | --- | --- |\n${lines.join('')}`;
}

export function readme(
  { name, title, licence }: { name: string; title: string; licence: string },
  rowTypes: RowType[],
): string {
  const [first] = rowTypes;
  const query = stringLiteral(`SELECT * FROM ${quoteName(first?.name ?? 'sqlite_schema')} LIMIT ?`);
  return `# ${name}

${asText(title)}, as a read-only SQLite file with no server and no download.

\`\`\`js
import { openDataset } from '${name}';

const dataset = openDataset();
console.log(dataset.all(${query}, 3));
dataset.close();
\`\`\`

In TypeScript, name the type of the rows: \`dataset.all<${first?.typeName}>(sql)\`. \`first\`, \`value\`, \`iterate\`
and \`prepare\` take the same SQL. \`datasetPath\` is the file, for any other SQLite driver, and \`datasetInfo()\`
gives its version and row counts. \`require\` works too.

Node 22.16 and later read the file with \`node:sqlite\`. Node 20 needs the optional \`better-sqlite3\`, and a
compiler to install it.

${rowTypes.map(describe).join('\n')}
## Sources and licence

The data's licence: ${asText(licence)}. \`ATTRIBUTION.md\` credits each source, and \`THIRD-PARTY-NOTICES.md\` has the
licence of the code that reads it.
`;
}
