/**
 * The same name functions for browsers and edge runtimes. It carries the data as JavaScript, and needs no SQLite.
 * @module irish-surnames/portable
 */
export * from './name-functions.ts';
