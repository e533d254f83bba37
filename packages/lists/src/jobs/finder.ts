import { type Names, OUTCOMES, scoreOf } from '@litesets/match';
import type { Name } from '@litesets/names';
import type { Person } from '../people.ts';

/** A matcher remembers each name that it meets, so it is replaced after this many rows. */
const ROWS_A_MATCHER = 100_000;

interface Hit {
  /** Sorts the better hit first. */
  key: string;
  /** Of its row in the batch. */
  place: number;
  added: string[];
}

type Finder = (people: Person[]) => Hit[];

/** The text where there is one, since an exact hit holds the query as that was typed. */
const namesOf = ({ written, names }: Person): Name[] => (written ? [written] : names);

/** An index for each batch keeps memory flat, and the answers those of the library. */
function strictFinder(names: Names, query: string): Finder {
  return (people) => {
    const mentions = people.flatMap((person, place) => namesOf(person).map((name) => ({ place, name })));
    const hits = new Map<number, Hit>();
    for (const { item, outcome } of names.createNameIndex(mentions, ({ name }) => name).search(query))
      if (!hits.has(item.place))
        hits.set(item.place, { key: String(OUTCOMES.indexOf(outcome)), place: item.place, added: [outcome] });
    return [...hits.values()];
  };
}

/** With no index, since to make the fuzzy keys of a name costs more than to compare it once. */
function fuzzyFinder(names: Names, query: string): Finder {
  let matcher = names.createMatcher({ fuzzy: true });
  let rows = 0;
  return (people) => {
    if (rows > ROWS_A_MATCHER) [matcher, rows] = [names.createMatcher({ fuzzy: true }), 0];
    rows += people.length;
    const sought = matcher.analyse(query);
    return people.flatMap((person, place) => {
      const steps = namesOf(person).flatMap(
        (name) => matcher.find(sought, matcher.analyseRecord(name)) ?? [],
      );
      const [best] = steps.sort((a, b) => b.weight - a.weight);
      if (!best) return [];
      const score = scoreOf(best);
      return {
        key: `${(1 - score).toFixed(3)}${best.rank}`,
        place,
        added: [OUTCOMES[best.rank] as string, String(score)],
      };
    });
  };
}

/** The hits in a batch, or if it has none, its surnames for a hint. */
export function finder(
  names: Names,
  { query, fuzzy }: { query: string; fuzzy: boolean | undefined },
): (people: Person[]) => { hits: Hit[]; surnames: string[] } {
  const find = (fuzzy ? fuzzyFinder : strictFinder)(names, query);
  return (people) => {
    const hits = find(people);
    const surnames: string[] = [];
    for (const person of hits.length === 0 ? people : [])
      if (person.kind !== 'organisation')
        for (const { surname, given } of person.names) surnames.push(surname || given);
    return { hits, surnames };
  };
}
