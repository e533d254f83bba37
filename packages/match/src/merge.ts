import { groupBy } from './grouping.ts';
import type { AnalysedName, Given } from './names/analysis.ts';

/** One of the rows of a person. */
export interface Source {
  cells: readonly string[];
  name: AnalysedName | undefined;
  /** Someone has said that this row is the right one, so whatever it has is kept. */
  isPreferred?: boolean;
}

/** How the rows of a list are merged. Columns count from 0. */
export interface MergeRules {
  /** The parts of the name, which all come from one row. */
  nameColumns: readonly number[];
  /** The lines of the address, its town and its postcode. They are filled in from another row only if the rows agree on the rest. */
  addressColumns: readonly number[];
  /** The same for two cells of a column that say the same, and empty for a blank. */
  keyOf(column: number, cell: string): string;
  /** Whether a cell is blank, or holds N/A or the like, which any other value replaces. */
  isFiller(cell: string): boolean;
  isKnown(word: string, part: 'given' | 'surname'): boolean;
  /** Whether two given names may be forms of one. */
  agree(a: Given, b: Given): boolean;
}

export interface Merged {
  /** The place of the row whose name was taken. */
  named: number;
  cells: string[];
  /** The cells that say something else than the one that was kept, and the places of their rows. */
  disagreements: { column: number; source: number }[];
}

/** The first of the items with the most points, where an earlier kind of point outranks all later ones. */
function best<Item>(items: readonly Item[], pointsOf: (item: Item) => number[]): Item {
  const scored = items.map((item) => ({ item, points: pointsOf(item) }));
  return scored.reduce((most, next) => {
    const difference = next.points.map((point, at) => point - (most.points[at] as number)).find(Boolean);
    return (difference ?? 0) > 0 ? next : most;
  }).item;
}

/** Of the given names that most rows bear out, the one with the most words in full, with real spellings, and then with the most letters. */
function fullestName(sources: readonly Source[], { isKnown, agree }: MergeRules): Source {
  const spelling = (name: AnalysedName | undefined): string =>
    `${name?.readings[0].given.forenames.keys} ${name?.readings[0].surname.keys.whole}`;
  const spellings = groupBy(sources, ({ name }) => spelling(name));
  const givens = groupBy(
    sources.flatMap(({ name }) => name?.readings[0].given ?? []),
    (given) => given,
  );
  const rowsAgreeing = (given: Given): number =>
    [...givens].reduce((sum, [other, { length }]) => sum + (agree(given, other) ? length : 0), 0);
  return best(sources, ({ name, isPreferred }) => {
    if (!name) return [-1];
    const [{ given, surname }] = name.readings;
    const { keys } = given.forenames;
    const isKnownGiven = isKnown(keys[0] ?? '', 'given');
    return [
      Number(isPreferred ?? false),
      Number(keys.some((key) => key.length > 1)),
      Number(isKnownGiven) + Number(isKnown(surname.text, 'surname')),
      rowsAgreeing(given),
      keys.filter((key) => key.length > 1).length,
      keys.length,
      // Of known names the longer is the fuller, as Patrick is beside Pat. Of unknown ones it may be the slip.
      isKnownGiven ? keys.join('').length : 0,
      spellings.get(spelling(name))?.length ?? 0,
      surname.keys.whole.length,
      name.name.replace(/\p{ASCII}/gu, '').length,
      name.name.replace(/\P{L}/gu, '').length,
    ];
  });
}

/** One row out of all the rows of a person. Each cell has the value that most rows give, or of equals the first. */
export function mergeRows(sources: readonly Source[], rules: MergeRules): Merged {
  if (sources.length === 1) return { named: 0, cells: [...(sources[0] as Source).cells], disagreements: [] };
  const named = fullestName(sources, rules);
  const keyAt = ({ cells }: Source, column: number): string => rules.keyOf(column, cells[column] ?? '');
  const commonest = (columns: readonly number[]): Source => {
    const keysOf = (source: Source): string[] => columns.map((column) => keyAt(source, column));
    const alike = groupBy(sources, (source) => keysOf(source).join('\n'));
    const filledIn = ({ cells }: Source): number =>
      columns.filter((column) => !rules.isFiller(cells[column] ?? '')).length;
    return best(sources, (source) => [
      Number(source.isPreferred === true && filledIn(source) > 0),
      filledIn(source),
      keysOf(source).filter(Boolean).length,
      alike.get(keysOf(source).join('\n'))?.length ?? 0,
    ]);
  };
  const valuesIn = (column: number): Set<string> =>
    new Set(
      sources.flatMap((source) => (rules.isFiller(source.cells[column] ?? '') ? [] : keyAt(source, column))),
    );
  const oneHome = rules.addressColumns.some((column) => valuesIn(column).size > 1)
    ? rules.addressColumns
    : [];
  const width = sources.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const merged: Merged = { named: sources.indexOf(named), cells: [], disagreements: [] };
  for (let column = 0; column < width; column++) {
    const isName = rules.nameColumns.includes(column);
    const chosen = isName ? named : commonest(oneHome.includes(column) ? oneHome : [column]);
    merged.cells.push(chosen.cells[column] ?? '');
    const seen = new Set(['', keyAt(chosen, column)]);
    for (const [source, row] of sources.entries()) {
      const key = keyAt(row, column);
      if (!seen.has(key)) merged.disagreements.push({ column, source });
      seen.add(key);
    }
  }
  return merged;
}
