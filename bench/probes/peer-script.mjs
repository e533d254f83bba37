// What a user would write in place of `annotate`: stream the file, and add the parts of each name as columns.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import Papa from 'papaparse';
import names from 'parse-full-name';

const PARTS = ['title', 'first', 'middle', 'last', 'nick', 'suffix'];
const input = createReadStream(process.argv[2], 'utf8');
let column;

function extend(row) {
  if (column === undefined) {
    column = row.indexOf('name');
    return [...row, ...PARTS];
  }
  const parsed = names.parseFullName(row[column]);
  return [...row, ...PARTS.map((part) => parsed[part])];
}

// Rows as arrays and one write for each chunk, which is papaparse at its fastest.
Papa.parse(input, {
  skipEmptyLines: true,
  chunk({ data }) {
    if (data.length === 0 || process.stdout.write(`${Papa.unparse(data.map(extend))}\r\n`)) return;
    input.pause();
    once(process.stdout, 'drain').then(() => input.resume());
  },
});
