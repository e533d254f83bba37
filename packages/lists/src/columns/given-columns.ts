import type { Column } from './column.ts';
import { agreement, isBeside, isSideline, ownedWith, pairedByPlace, repeats } from './relations.ts';

/** "Name" beside "Surname", unless it holds the surname too, or fills only the rows that have none. */
function isGivenByPlace(column: Column, surname: Column): boolean {
  const { part, isGuessed, content, heading } = column;
  if (part !== 'name' || isGuessed || !content) return false;
  if (heading.owner !== surname.heading.owner) return content.given >= 0.6 && !repeats(column, surname);
  return content.oneWord >= 0.5 || (agreement(column, surname, (a, b) => a.includes(b)) ?? 1) <= 0.5;
}

/** The columns that could give the forenames to go with a surname. More than one makes rival readings. */
export function givenColumns(columns: Column[], surname: Column): Column[] {
  const near = columns.filter(
    (column) =>
      column !== surname && (!(column.isGuessed || surname.isGuessed) || isBeside(columns, column, surname)),
  );
  const headed = near.filter(({ part }) => part === 'given');
  const byPlace = near.filter((column) => isGivenByPlace(column, surname));
  const isOwn = ({ heading }: Column): boolean => heading.owner === surname.heading.owner;
  const own = (candidates: Column[]): Column[] =>
    surname.isGuessed
      ? candidates.filter(isOwn).slice(0, 1)
      : pairedByPlace(columns, surname, candidates.filter(isOwn));
  // Such as "Child's first name" with no "Child's surname".
  const unpaired = [...headed, ...byPlace].filter((column) =>
    ownedWith(columns, column, 'surname').every(({ isGuessed }) => isGuessed),
  );
  const choices = [
    own(headed),
    own(byPlace.filter(({ fit }) => fit !== 'clear')),
    unpaired.filter((column) => !isSideline(column) && !isOwn(column)),
    own(byPlace),
    unpaired.filter(({ heading }) => heading.subject === 'aside').slice(0, 1),
  ];
  return choices.find((found) => found.length > 0) ?? [];
}
