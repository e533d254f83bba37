// The code, the declarations and the JSON twins of a package's tables.
import type { ColumnType } from '@litesets/emit';
import { propertyName } from '../code.ts';
import { READER_EXPORTS, type RowType, type TableExport } from './exports.ts';
import type { Layout } from './runtime/table.ts';

/** Never the export's own name, which may be a reserved word. */
const localName = ({ exportName }: TableExport): string => `${exportName}$table`;

const exportList = (tables: TableExport[]): string =>
  `export { ${tables.map((table) => `${localName(table)} as ${table.exportName}`).join(', ')} };\n`;

/** JSON as a string in JavaScript. Single quotes spare a backslash before each of its double ones. */
const quoteJson = (json: string): string => `'${json.replace(/['\\]/g, '\\$&')}'`;

export const layoutOf = ({ name, columns, key, search }: TableExport): Layout => ({
  name,
  columns: columns.map((column) => [column.name, column.type as ColumnType]),
  key,
  search,
});

function creation(table: TableExport, loadCells: string, open: string): string {
  const layout = JSON.stringify(layoutOf(table));
  return table.embedded
    ? `$tables.embeddedTable(${layout}, () => ${loadCells})`
    : `$tables.sqliteTable(${layout}, () => ${open})`;
}

/** The mark PURE lets a bundler leave out a table that is not used. */
export function esmEntry(runtime: string, tables: TableExport[]): string {
  const lines = tables.flatMap((table) => {
    const cells = `${table.exportName}$cells`;
    return [
      ...(table.embedded ? [`const ${cells} = ${quoteJson(table.embedded)};`] : []),
      `const ${localName(table)} = /* @__PURE__ */ ${creation(table, `JSON.parse(${cells})`, 'openDataset()')};`,
    ];
  });
  const imports = tables.some(({ embedded }) => !embedded)
    ? ["import { openDataset } from './reader.js';"]
    : [];
  return [...imports, "export * from './reader.js';", runtime, ...lines, exportList(tables)].join('\n');
}

/** It loads the reader and each table's cells at first use, which makes a first lookup a quarter faster. */
export function cjsEntry(runtime: string, tables: TableExport[]): string {
  const reader = READER_EXPORTS.map(
    (name) =>
      `Object.defineProperty(exports, '${name}', { enumerable: true, configurable: true, get: () => require('./reader.cjs').${name} });`,
  );
  const lines = tables.map(
    (table) =>
      `exports.${table.exportName} = ${creation(table, `require('./cells/${table.jsonFile}')`, 'exports.openDataset()')};`,
  );
  return ["'use strict';", runtime, ...reader, ...lines, ''].join('\n');
}

export function declareRowType({ typeName, columns, types }: RowType): string {
  const members = columns.map(({ name, description }, at) => {
    const comment = description.replace(/\s+/g, ' ').replaceAll('*/', '*\\/');
    return `${comment ? `  /** ${comment} */\n` : ''}  ${propertyName(name)}: ${types[at]};\n`;
  });
  return `export type ${typeName} = {\n${members.join('')}};\n`;
}

export function declareTables(tables: TableExport[]): string {
  const lines = tables.map((table) => {
    const { name, typeName, columns, types, key, search, embedded } = table;
    // A label names the parameter in an editor. A capital keeps it clear of the reserved words.
    const labelled = key.map(
      (at) =>
        `by${columns[at]?.name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, letter) => letter.toUpperCase())}: ${types[at]}`,
    );
    const type = `${search ? 'SearchableTable' : 'Table'}<${typeName}, [${labelled.join(', ')}]>`;
    const comment = `The table ${name}.${embedded ? '' : ' It is read from the SQLite file, and so needs a driver.'}`;
    return `/** ${comment} */\ndeclare const ${localName(table)}: ${type};\n`;
  });
  return lines.join('') + exportList(tables);
}

function asJson(value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  return typeof value === 'bigint' ? String(value) : value;
}

/** An array of objects, one to a line. */
export function jsonTwin({ columns }: TableExport): string {
  const rows = (columns[0]?.values ?? []).map((_, row) =>
    JSON.stringify(Object.fromEntries(columns.map(({ name, values }) => [name, asJson(values[row])]))),
  );
  return `[\n${rows.join(',\n')}\n]\n`;
}
