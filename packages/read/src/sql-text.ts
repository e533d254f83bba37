import { DatasetError } from './errors.ts';

const TOKEN =
  /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|\?\d*|[:@$]?[\w\x80-\uffff][\w$\x80-\uffff]*|\S/g;

const isComment = (token: string): boolean => token.startsWith('--') || token.startsWith('/*');

export const tokensOf = (sql: string): RegExpExecArray[] =>
  [...sql.matchAll(TOKEN)].filter(([token]) => !isComment(token));

const QUERY = /^(?:select|with|values)\b/;
// Most pragmas set something when given a value, and some act without one.
const READING_PRAGMA =
  /^pragma (?:main \. )?(?:(?:table_x?info|table_list|index_(?:list|x?info)|foreign_key_list|(?:integrity|quick)_check)\b|(?:user_version|application_id|page_(?:size|count)|encoding|compile_options|(?:function|module|collation|database)_list)$)/;

export interface CheckedSql {
  /** With every placeholder as a bare `?`, because the drivers disagree on the other kinds. */
  sql: string;
  /** For each `?`, the position or the name of its value. */
  slots: (number | string)[];
  positions: number;
}

export function readOnlyError(cause?: unknown): DatasetError {
  return new DatasetError(
    'DATASET_READ_ONLY',
    'The dataset is read-only: give one SELECT, WITH, VALUES, EXPLAIN or reading PRAGMA. To change data, copy the file.',
    cause,
  );
}

/** Allows a single reading statement. A read-only connection alone would still run ATTACH and VACUUM INTO. */
export function checkSql(text: string): CheckedSql {
  if (typeof text !== 'string') throw new TypeError(`The SQL must be a string, not ${typeof text}.`);
  const words: string[] = [];
  const slots: CheckedSql['slots'] = [];
  let positions = 0;
  const sql = text.replace(TOKEN, (token) => {
    if (isComment(token)) return token;
    words.push(token.toLowerCase());
    if (token.startsWith('?')) {
      const position = token === '?' ? positions + 1 : Number(token.slice(1));
      if (position === 0) throw new RangeError('Placeholders count from ?1.');
      positions = Math.max(positions, position);
      slots.push(position - 1);
    } else if (/^[:@$]./.test(token)) slots.push(token.slice(1));
    else return token;
    return '?';
  });
  while (words.at(-1) === ';') words.pop();
  const statement = words.join(' ').replace(/^explain (?:query plan )?/, '');
  if (words.includes(';') || !(QUERY.test(statement) || READING_PRAGMA.test(statement)))
    throw readOnlyError();
  return { sql, slots, positions };
}
