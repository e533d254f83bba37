import { agreement, type Column, repeats } from './column.ts';
import type { Fit } from './content.ts';
import { isSideline, mainColumn, type Reading } from './readings.ts';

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
function isAdmitted(reading: Reading, isEmptyTable: boolean): boolean {
  const { heading } = mainColumn(reading);
  const fit = fitOfReading(reading);
  if (heading.subject === 'thing') return fit === 'clear';
  if (heading.isUsual || heading.subject === 'plain' || isEmptyTable) return true;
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

/** The best reading, or several that are about as good, or none. */
export function bestReadings(all: Reading[]): Reading[] {
  const admitted = all.filter((reading) => isAdmitted(reading, mainColumn(reading).cells.length === 0));
  const isLikely = (reading: Reading): boolean => /clear|plausible/.test(fitOfReading(reading));
  const hasPerson = admitted.some((reading) => {
    const { subject, isUsual, part } = mainColumn(reading).heading;
    return subject === 'person' && !(isUsual && part) && isLikely(reading);
  });
  // People outrank what may be teams or towns, but a parent never takes the place of a name that is merely unknown.
  const hasPeople = admitted.some(
    (reading) => fitOfReading(reading) === 'clear' && !isSideline(mainColumn(reading)),
  );
  const isOutranked = (reading: Reading): boolean =>
    fitOfReading(reading) === 'unfit' &&
    (hasPeople ||
      (!mainColumn(reading).heading.part && admitted.some(isLikely)) ||
      admitted.some((other) => isLikely(other) && !isSideline(mainColumn(other))));
  const rank = (reading: Reading): number => {
    if (isOutranked(reading)) return -1;
    const standing = STANDINGS.indexOf(standingOf(reading, hasPerson));
    return hasPeople && fitOfReading(reading) === 'doubtful'
      ? Math.min(standing, STANDINGS.indexOf('someone'))
      : standing;
  };
  const ranks = admitted.map(rank);
  const fullness = ({ surname, name }: Reading): number => (surname ? 2 : 1 - (name?.content?.oneWord ?? 1));
  const best = admitted
    .filter((_, index) => ranks[index] === Math.max(...ranks))
    .sort((a, b) => fullness(b) - fullness(a));
  return best.filter((reading, index) => !best.slice(0, index).some((other) => isSamePerson(other, reading)));
}
