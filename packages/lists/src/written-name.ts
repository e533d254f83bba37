import type { Names } from '@litesets/match';
import { MAX_NAME_LENGTH, type Name, type NameFields } from '@litesets/names';
import { affixKind } from './columns/affix.ts';
import type { NameColumns } from './columns/parts.ts';

const MAX_REMEMBERED = 20_000;

/** The name that a row's cells give. */
export interface WrittenName {
  name: Name;
  /** Without the title and suffix columns. */
  text: string;
  title: string;
  suffix: string;
}

const joined = (first: string, second: string): string =>
  first && second ? `${first} ${second}` : first || second;

/** Someone who finds two boxes on a form may type the whole name into one. */
function isWholeName(names: Names, given: string, surname: string): boolean {
  const words = (given || surname).split(/\s+/);
  if (words.length < 2 || given.length + surname.length > MAX_NAME_LENGTH) return false;
  if (given) {
    const last = names.knownAs(words.at(-1) as string);
    return last.surname || !last.given;
  }
  const first = names.knownAs(words[0] as string);
  return surname.includes(',') || (first.given && !first.surname);
}

/** Empties the cells that stand for nothing. Titles and given names repeat, so each is judged once. */
function without(isNothing: (cell: string) => boolean): (cell: string) => string {
  const judged = new Map<string, boolean>();
  return (cell) => {
    if (cell === '') return '';
    const known = judged.get(cell);
    const isEmpty = known ?? isNothing(cell);
    if (known === undefined && judged.size < MAX_REMEMBERED) judged.set(cell, isEmpty);
    return isEmpty ? '' : cell;
  };
}

/** Almost any word is someone's surname, so only a dash or the like of N/A is none. */
const asSurname = (cell: string): string => (/^(?:[-?.–—]+|#?\w\/\w)$/.test(cell) ? '' : cell);

/** Takes the parts if a row fills both given name and surname, and else the whole name, and else what there is. */
export function nameReader(names: Names, columns: NameColumns): (cells: string[]) => WrittenName {
  const readTitle = without((cell) => affixKind(names, cell, 'title') === 'placeholder');
  const readSuffix = without((cell) => affixKind(names, cell, 'suffix') === 'placeholder');
  const filled = without((cell) => names.isPlaceholder(cell));
  return (cells) => {
    const at = (position: number | undefined): string =>
      position === undefined ? '' : (cells[position]?.trim() ?? '');
    const [whole, title, suffix] = [
      at(columns.name),
      readTitle(at(columns.title)),
      readSuffix(at(columns.suffix)),
    ];
    if (columns.surname === undefined) return { name: whole, text: whole, title, suffix };

    // One word cannot be the whole name of a row that has another for its surname.
    const isGiven =
      columns.given === undefined && /^[A-Za-zÀ-ž-]+$/.test(whole) && !whole.includes(at(columns.surname));
    const given = filled(isGiven ? whole : at(columns.given)) || at(columns.initials);
    const middle = filled(at(columns.middle));
    const surname = joined(
      joined(at(columns.particle), asSurname(at(columns.surname))),
      asSurname(at(columns.secondSurname)),
    );
    const text = joined(joined(given, middle), surname);
    const fields: NameFields = { title, given, middle, surname, suffix };
    if (given && surname) return { name: fields, text, title, suffix };
    const other = filled(whole) || (text === '' && (whole || joined(at(columns.given), at(columns.surname))));
    if (other) return { name: other, text: other, title, suffix };
    const isWhole = columns.given !== undefined && !middle && isWholeName(names, given, surname);
    return { name: isWhole ? text : fields, text, title, suffix };
  };
}
