import type { Column } from './column.ts';
import { givenColumns } from './given-columns.ts';
import type { Part } from './parts.ts';
import { agreement, isBeside, isSideline, ownedWith, pairedByPlace, repeats } from './relations.ts';

/** One way to take a person from a row. */
export type Reading = Partial<Record<Part, Column>>;

export const mainColumn = (reading: Reading): Column => (reading.surname ?? reading.name) as Column;

/** Adds the title, middle name and other columns that belong to the same person. */
export function withCompanions(columns: Column[], reading: Reading): Reading {
  const main = mainColumn(reading);
  const anchors = [main, reading.given ?? main];
  const find = (part: Part): Column | undefined => {
    const candidates = anchors
      .flatMap((anchor) => ownedWith(columns, anchor, part))
      .filter((column) => !Object.values(reading).includes(column))
      .filter((column) => !column.isGuessed || anchors.some((anchor) => isBeside(columns, column, anchor)));
    return pairedByPlace(columns, main, candidates)[0];
  };
  const affixes = { title: find('title'), suffix: find('suffix') };
  if (!reading.surname) return { ...affixes, ...reading };
  const found: Reading = {
    ...affixes,
    middle: find('middle'),
    particle: find('particle'),
    secondSurname: find('secondSurname'),
  };
  const initials = find('initials');
  // Beside a given name, "Initial" is either its first letter or the middle name's.
  const isMiddle =
    initials && reading.given && (agreement(initials, reading.given, (a, b) => a[0] === b[0]) ?? 1) < 0.5;
  if (isMiddle) found.middle ??= initials;
  else found.initials = initials;
  return { ...found, ...reading };
}

/** A column of whole names that says the same as the parts, or fills the rows that they leave empty. */
function wholeColumn(columns: Column[], surname: Column, given: Column | undefined): Column | undefined {
  return columns.find((column) => {
    if (column.part !== 'name' || column === given || column === surname) return false;
    const isOwn = column.heading.owner === surname.heading.owner;
    if (!isOwn && (isSideline(column) || isSideline(surname) || (given && !repeats(column, given))))
      return false;
    const isNeverBoth = agreement(column, surname, () => true) === undefined;
    return repeats(column, surname) || (isOwn && isNeverBoth);
  });
}

/** The readings in which this column gives the surname. */
export function readingsAround(columns: Column[], surname: Column): Reading[] {
  const givens = givenColumns(columns, surname);
  return (givens.length > 0 ? givens : [undefined]).map((given) =>
    withCompanions(columns, { given, surname, name: wholeColumn(columns, surname, given) }),
  );
}

/** Prénom and Nom, Vorname and Name, or Initials and Name. */
function isSurnameByPlace(columns: Column[], column: Column): boolean {
  if (column.heading.part !== 'name' || column.part !== 'name' || !column.content) return false;
  const [given] = ownedWith(columns, column, 'given');
  const hasSurname = ownedWith(columns, column, 'surname').length > 0;
  if (hasSurname || column.fit === 'clear') return false;
  if (given?.content) return !repeats(column, given);
  return ownedWith(columns, column, 'initials').length > 0 && column.content.oneWord >= 0.5;
}

const holdsWholeNames = ({ part, fit, content }: Column): boolean =>
  part === 'name' || (part === 'given' && fit === 'clear' && (content?.given ?? 0) < 0.7);

/** Every reading that the headings and the content allow. */
export function findReadings(columns: Column[]): Reading[] {
  const inParts = columns
    .filter((column) => column.part === 'surname' || isSurnameByPlace(columns, column))
    .flatMap((surname) => readingsAround(columns, surname))
    // Alone, a column of towns would pass for surnames.
    .filter(({ given, surname }) => given || !surname?.isGuessed);
  const used = new Set(inParts.flatMap((reading) => Object.values(reading)));
  const whole = columns.filter((column) => !used.has(column) && holdsWholeNames(column));
  return [...inParts, ...whole.map((name) => withCompanions(columns, { name }))];
}
