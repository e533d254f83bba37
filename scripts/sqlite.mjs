// A writable SQLite for scripts and tests: Node's own, or else the driver that ensure-driver.mjs compiles.
import { createRequire } from 'node:module';

const builtIn = process.getBuiltinModule('node:sqlite');

export const Database = builtIn?.StatementSync.prototype.setReturnArrays
  ? builtIn.DatabaseSync
  : createRequire(import.meta.url)('better-sqlite3');
