import { createRequire } from 'node:module';

export { doubleMetaphone } from 'double-metaphone';

// These peers ship no types.
const require = createRequire(import.meta.url);
const { parseFullName } = require('parse-full-name');
const humanparser = require('humanparser');
const anotherNameParser = require('another-name-parser');

export const surnameFinders = {
  'parse-full-name': (name: string): string => parseFullName(name).last ?? '',
  humanparser: (name: string): string => humanparser.parseName(name).lastName ?? '',
  'another-name-parser': (name: string): string => anotherNameParser(name).last ?? '',
};

export const nameCase: (name: string) => string = require('@foundernest/namecase').nameCase;
export const jaroWinkler: (a: string, b: string) => number = require('jaro-winkler');
