import { agreement, type Column, repeats } from './column.ts';
import type { Part } from './parts.ts';

/** One way to take a person from a row. */
export type Reading = Partial<Record<Part, Column>>;

export const mainColumn = (reading: Reading): Column => (reading.surname ?? reading.name) as Column;

export const isSideline = ({ heading }: Column): boolean =>
  ['relative', 'aside', 'thing'].includes(heading.subject);

const distance = (a: Column, b: Column): number => Math.abs(a.position - b.position);

const ownedWith = (columns: Column[], main: Column, part: Part): Column[] =>
  columns.filter(
    (other) => other !== main && other.part === part && other.heading.owner === main.heading.owner,
  );

/** A table with First name and Surname twice pairs them by place. Otherwise the first is the usual one. */
function closest(columns: Column[], main: Column, candidates: Column[]): Column | undefined {
  if (ownedWith(columns, main, 'surname').length === 0) return candidates[0];
  const isFirstBefore = candidates.some(({ position }) =>
    columns.slice(0, position).every(({ part }) => part !== 'surname'),
  );
  const onItsSide = candidates.filter(({ position }) => position < main.position === isFirstBefore);
  return onItsSide.toSorted((a, b) => distance(a, main) - distance(b, main))[0];
}

function isBeside(columns: Column[], a: Column, b: Column): boolean {
  const between = columns.slice(Math.min(a.position, b.position) + 1, Math.max(a.position, b.position));
  return between.every(({ part }) => part === 'middle' || part === 'particle');
}

/** The columns that could give the forenames to go with a surname. More than one makes rival readings. */
export function givenColumns(columns: Column[], surname: Column): Column[] {
  const isGiven = (column: Column): boolean =>
    column.part === 'given' ||
    // "Name" beside "Surname".
    (column.part === 'name' &&
      !column.isGuessed &&
      !repeats(column, surname) &&
      (column.heading.owner === surname.heading.owner
        ? column.content !== undefined
        : (column.content?.given ?? 0) >= 0.6));
  const candidates = columns
    .filter((column) => column !== surname && isGiven(column))
    .filter((column) => !(column.isGuessed || surname.isGuessed) || isBeside(columns, column, surname));
  const headed = candidates.some(({ part }) => part === 'given')
    ? candidates.filter(({ part }) => part === 'given')
    : candidates;
  const isOwn = ({ heading }: Column): boolean => heading.owner === surname.heading.owner;
  const own = (
    headed.some(isOwn)
      ? headed
      : candidates.filter((column) => column.fit !== 'clear' || headed.every(isSideline))
  ).filter(isOwn);
  const best = surname.isGuessed ? own[0] : closest(columns, surname, own);
  if (best) return [best];
  return headed.filter(
    (column) =>
      !isSideline(column) && ownedWith(columns, column, 'surname').every(({ isGuessed }) => isGuessed),
  );
}

/** Adds the title, middle name and other columns that belong to the same person. */
export function withCompanions(columns: Column[], reading: Reading): Reading {
  const main = mainColumn(reading);
  const find = (part: Part): Column | undefined => {
    const free = (owner: Column): Column[] =>
      ownedWith(columns, owner, part).filter((column) => !Object.values(reading).includes(column));
    const found = closest(columns, main, [...free(main), ...free(reading.given ?? main)]);
    return found?.isGuessed && !isBeside(columns, found, main) ? undefined : found;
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
    if (!isOwn && (given || isSideline(column) || isSideline(surname))) return false;
    const neverBoth = agreement(column, surname, () => true) === undefined;
    return repeats(column, surname) || (isOwn && neverBoth);
  });
}

/** Prénom and Nom, or Vorname and Name. */
function isSurnameByPlace(columns: Column[], column: Column): boolean {
  if (column.heading.part !== 'name' || column.part !== 'name' || !column.content) return false;
  const [given] = ownedWith(columns, column, 'given');
  const hasSurname = ownedWith(columns, column, 'surname').length > 0;
  return given?.content !== undefined && !hasSurname && !repeats(column, given) && column.fit !== 'clear';
}

/** Every reading that the headings and the content allow. */
export function findReadings(columns: Column[]): Reading[] {
  const inParts = columns
    .filter((column) => column.part === 'surname' || isSurnameByPlace(columns, column))
    .flatMap((surname): Reading[] => {
      const givens = givenColumns(columns, surname);
      const alone = surname.isGuessed ? [] : [undefined];
      return (givens.length > 0 ? givens : alone).map((given) => {
        const name = wholeColumn(columns, surname, given);
        return name && !given && name.content ? { name } : { given, surname, name };
      });
    });
  const used = new Set(inParts.flatMap((reading) => Object.values(reading)));
  const whole = columns.filter(
    (column) =>
      !used.has(column) &&
      (column.part === 'name' ||
        (column.part === 'given' && column.fit === 'clear' && (column.content?.given ?? 0) < 0.7)),
  );
  return [...inParts, ...whole.map((name) => ({ name }))].map((reading) => withCompanions(columns, reading));
}
