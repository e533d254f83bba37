import type { Column } from './column.ts';
import type { Fit } from './content.ts';
import { mainColumn, type Reading } from './readings.ts';
import { agreement, isSideline, repeats } from './relations.ts';

/** What the heading says for a reading, from the weakest. */
const STANDINGS = [
  'thing',
  'aside',
  'someone',
  'contact',
  'named',
  'person',
  'usual person',
  'usual name',
  'usual parts',
] as const;
type Standing = (typeof STANDINGS)[number];

function standingOf(reading: Reading, hasPerson: boolean): Standing {
  const main = reading.surname?.isGuessed ? (reading.given ?? reading.surname) : mainColumn(reading);
  const { subject, part, isUsual } = main.heading;
  if (subject === 'thing' || subject === 'aside') return subject;
  if (subject === 'contact' && isUsual) return part === 'name' && !hasPerson ? 'usual name' : 'contact';
  if (subject === 'contact' || subject === 'relative' || main.isGuessed) return 'someone';
  if (subject === 'unknown') return 'named';
  if (subject === 'plain' && !reading.surname?.isGuessed && isUsual)
    return reading.surname && (reading.given ?? reading.initials) ? 'usual parts' : 'usual name';
  if (isUsual && !reading.surname) return part ? 'usual name' : 'usual person';
  return 'person';
}

export function fitOfReading({ given, surname, name }: Reading): Fit {
  if (!surname?.content) return name?.fit ?? (given?.content ? 'plausible' : 'unfit');
  if (surname.content.thing >= 0.5 && surname.content.surname < 0.5) return 'unfit';
  return (given?.content?.given ?? 0) >= 0.5 ? 'clear' : 'plausible';
}

/** The less a heading says, the more the content must. */
function isAdmitted(reading: Reading): boolean {
  const { heading, cells } = mainColumn(reading);
  const fit = fitOfReading(reading);
  if (heading.subject === 'thing') return fit === 'clear';
  if (heading.isUsual || heading.subject === 'plain' || cells.length === 0) return true;
  const isPerson = heading.subject === 'person';
  if (fit === 'unfit') return isPerson && heading.part !== undefined;
  return fit !== 'doubtful' || isPerson || heading.part !== undefined;
}

/** Such as "name" beside "full_name", or a list in two languages that differ in nothing. */
function isSamePerson(a: Reading, b: Reading): boolean {
  const holds = (whole: Column | undefined, { given, surname, name }: Reading): boolean =>
    whole !== undefined && [given, surname ?? name].every((part) => !part || repeats(whole, part));
  const equal = (x?: Column, y?: Column): boolean =>
    x && y ? agreement(x, y, (left, right) => left === right) === 1 : x === y;
  return (
    holds(a.name, b) ||
    holds(b.name, a) ||
    (a.surname !== undefined && equal(a.surname, b.surname) && equal(a.given, b.given))
  );
}

const isLikely = (reading: Reading): boolean => /clear|plausible/.test(fitOfReading(reading));
const variety = (reading: Reading): number => new Set(mainColumn(reading).cells).size;

/** What the heading says, lowered where the cells may be teams or towns and another reading has people. */
function rankOf(reading: Reading, all: Reading[]): number {
  const main = mainColumn(reading);
  // A parent never takes the place of a name that is merely unknown.
  const rivals = all.filter(
    (other) => other !== reading && isLikely(other) && !isSideline(mainColumn(other)),
  );
  const hasPerson = rivals.some((other) => {
    const { subject, isUsual, part } = mainColumn(other).heading;
    return subject === 'person' && !(isUsual && part);
  });
  const rank = STANDINGS.indexOf(standingOf(reading, hasPerson));
  const fit = fitOfReading(reading);
  if (fit === 'unfit') return rivals.length > 0 || (!main.heading.part && all.some(isLikely)) ? -1 : rank;

  // Many rows share a team, or a coach; few share a name.
  const people = rivals.filter(
    (other) => fitOfReading(other) === 'clear' && variety(other) > variety(reading) / 2,
  );
  if (people.length === 0 || reading.surname) return rank;
  if (fit !== 'doubtful')
    return (main.content?.oneWord ?? 0) >= 0.8 ? Math.min(rank, STANDINGS.indexOf('named')) : rank;
  return people.some((other) => variety(other) >= variety(reading) * 2)
    ? -1
    : Math.min(rank, STANDINGS.indexOf('someone'));
}

/** The best reading, or several that are about as good, or none. */
export function bestReadings(all: Reading[]): Reading[] {
  const admitted = all.filter(isAdmitted);
  const ranks = admitted.map((reading) => rankOf(reading, admitted));
  const fullness = ({ surname, name }: Reading): number => (surname ? 2 : 1 - (name?.content?.oneWord ?? 1));
  const best = admitted
    .filter((_, index) => ranks[index] === Math.max(...ranks))
    .sort((a, b) => fullness(b) - fullness(a));
  return best
    .filter((reading, index) => !best.slice(0, index).some((other) => isSamePerson(other, reading)))
    .sort((a, b) => mainColumn(a).position - mainColumn(b).position);
}
