// What a user would write in place of `annotate`: stream the file, and add the parts of each name as columns.
// With --recase it does the whole of annotate's job, and adds the name in proper case and a sort key too.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import namecase from '@foundernest/namecase';
import Papa from 'papaparse';
import names from 'parse-full-name';

const PARTS = ['title', 'first', 'middle', 'last', 'nick', 'suffix'];
const input = createReadStream(process.argv[2], 'utf8');
const recases = process.argv.includes('--recase');
let column;

const sortKey = ({ last, first, middle }) =>
  `${last} ${first} ${middle}`
    .normalize('NFD')
    .replace(/[^\p{L} ]/gu, '')
    .toUpperCase();

function extend(row) {
  if (column === undefined) {
    column = row.indexOf('name');
    return [...row, ...PARTS, ...(recases ? ['sort_key', 'proper_case'] : [])];
  }
  const parsed = names.parseFullName(row[column]);
  const cells = [...row, ...PARTS.map((part) => parsed[part])];
  if (recases) cells.push(sortKey(parsed), namecase.nameCase(row[column]));
  return cells;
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
