// What a generated package makes its tables with. It is built on its own, into the variable $tables.
export { embeddedTable } from './embedded-table.ts';
export { sqliteTable } from './sqlite-table.ts';
