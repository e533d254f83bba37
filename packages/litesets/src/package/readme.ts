import { quoteName } from '@litesets/read';
import { literal, propertyName, stringLiteral } from '../code.ts';
import { MAX_EMBEDDED_BYTES, type RowType, type TableExport } from './exports.ts';

export interface About {
  /** The package's name. */
  name: string;
  title: string;
  licence: string;
  /** The name of the SQLite file. */
  file: string;
  isDriverPeer: boolean;
}

const RESERVED_WORDS =
  /^(?:arguments|await|break|case|catch|class|console|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;
const LONGEST_EXAMPLE = 60;

/** A heading or description may come from a scraped page. */
const asText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~]/g, '\\$&');

/** A value of the first row as code, if it is short and plain. */
function example({ columns }: TableExport, at: number): string | undefined {
  const value = columns[at]?.values[0];
  const code = ['string', 'number', 'boolean'].includes(typeof value) ? literal(value) : '';
  return code && code.length <= LONGEST_EXAMPLE ? code : undefined;
}

function usage(packageName: string, table: TableExport): string {
  const { exportName, columns, key, search } = table;
  const local = RESERVED_WORDS.test(exportName) ? 'table' : exportName;
  const keys = key.map((at) => example(table, at));
  const other = columns.findIndex((_, at) => !key.includes(at) && example(table, at));
  const words = search?.map((at) => example(table, at)).find(Boolean);
  const calls = [
    keys.every(Boolean) && `get(${keys.join(', ')})`,
    other >= 0 && `where({ ${propertyName(columns[other]?.name ?? '')}: ${example(table, other)} })`,
    words && `search(${words})`,
    'all().length',
  ];
  return [
    `import { ${local === exportName ? local : `${exportName} as ${local}`} } from '${packageName}';\n`,
    ...calls.filter(Boolean).map((call) => `console.log(${local}.${call});`),
  ].join('\n');
}

function describe(
  { name, typeName, columns, types, key }: RowType,
  about: About,
  table?: TableExport,
): string {
  const names = (positions: number[]): string =>
    positions.map((at) => asText(columns[at]?.name ?? '')).join(', ');
  const sentences = table
    ? [
        `The export \`${table.exportName}\` has ${columns[0]?.values.length} rows of the type \`${typeName}\`. Its key is ${names(key)}.`,
        table.search && `\`search\` looks in ${names(table.search)}.`,
        !table.embedded &&
          `It is larger than ${MAX_EMBEDDED_BYTES / 1e6} MB, so it is read from the SQLite file and needs what SQL needs.`,
        `The same rows are in \`${about.name}/${table.jsonFile}\`.`,
      ]
    : [`This view is read with SQL. Its rows have the type \`${typeName}\`.`];
  const lines = columns.map(
    (column, at) => `| ${[column.name, types[at] ?? '', column.description].map(asText).join(' | ')} |\n`,
  );
  return `## ${name}\n\n${sentences.filter(Boolean).join('\n')}\n\n| Column | Type | Meaning |\n| --- | --- | --- |\n${lines.join('')}`;
}

export function readme(about: About, rowTypes: RowType[], tables: TableExport[]): string {
  const { name, title, licence, file, isDriverPeer } = about;
  const first = tables.find(({ embedded }) => embedded) ?? tables[0];
  const query = stringLiteral(`SELECT * FROM ${quoteName(first?.name ?? 'sqlite_schema')} LIMIT ?`);
  const sections = rowTypes.map((one) =>
    describe(
      one,
      about,
      tables.find((table) => table.name === one.name),
    ),
  );
  return `# ${name}

${asText(title)}, as typed tables and as a read-only SQLite file. Nothing is downloaded at run time.

\`\`\`js
${first ? usage(name, first) : ''}
\`\`\`

\`get\` gives the row with a key, \`where\` the rows whose columns equal the given values, and \`all\` every row.
Unless a table's section says otherwise, they work in Node, browsers, edge runtimes and bundles, with \`import\`
or \`require\`.

${sections.join('\n')}
## SQL

\`\`\`js
import { openDataset } from '${name}';

const dataset = openDataset();
console.log(dataset.all(${query}, 3));
dataset.close();
\`\`\`

In TypeScript, name the type of the rows: \`dataset.all<${first?.typeName}>(sql)\`. \`first\`, \`value\`, \`iterate\`
and \`prepare\` take the same SQL, and \`datasetInfo()\` gives the version and the row counts. For another SQLite
driver, the file is at \`datasetPath\`, and can be imported as \`${name}/${file}\`.

SQL works as it is on Node 22.16 and later. On Node 20, ${isDriverPeer ? 'first run `npm install better-sqlite3@12`' : 'it uses the optional dependency `better-sqlite3`'}.
If you bundle a server that uses SQL, mark this package as external.

## Sources and licence

The data's licence: ${asText(licence)}. \`ATTRIBUTION.md\` credits each source, and \`THIRD-PARTY-NOTICES.md\` has the
licence of the code that reads it.
`;
}
