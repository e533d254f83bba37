import { type Name, type Names, OUTCOMES, scoreOf } from '@litesets/names';
import type { Result, Row } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { type Person, readPeople } from '../people.ts';
import { ExternalSort } from './external-sort.ts';
import { fuzzyHint } from './notes.ts';
import { SimilarSurnames } from './similar-surnames.ts';
import { scoreAsJson } from './verdicts.ts';

/** In characters. Hits beyond this go to disk, so memory stays flat even when every row matches. */
const HITS_IN_MEMORY = 1_000_000;
/** A matcher remembers each name that it meets, so it is replaced after this many rows. */
const ROWS_A_MATCHER = 200_000;

export interface SearchOptions {
  fuzzy?: boolean;
}

/** The hits among some people, each with a key that sorts the better one first. */
type Finder = (people: Person[]) => [key: string, row: Row, added: string[]][];

/** The text where there is one, since an exact hit holds the query as that was typed. */
const namesOf = ({ written, names }: Person): Name[] => (written ? [written] : names);

/** An index for each batch keeps memory flat, and the answers those of the library. */
function strictFinder(names: Names, query: string): Finder {
  return (people) => {
    const mentions = people.flatMap((person) =>
      namesOf(person).map((name): [Row, Name] => [person.row, name]),
    );
    const found = new Set<Row>();
    return names
      .createNameIndex(mentions, ([, name]) => name)
      .search(query)
      .filter(({ item: [row] }) => !found.has(row) && found.add(row))
      .map(({ item: [row], outcome }) => [String(OUTCOMES.indexOf(outcome)), row, [outcome]]);
  };
}

/** With no index, since to make the fuzzy keys of a name costs more than to compare it once. */
function fuzzyFinder(names: Names, query: string): Finder {
  let matcher = names.createMatcher({ fuzzy: true });
  let sought = matcher.analyse(query);
  let rows = 0;
  return (people) => {
    if (rows > ROWS_A_MATCHER) {
      matcher = names.createMatcher({ fuzzy: true });
      sought = matcher.analyse(query);
      rows = 0;
    }
    rows += people.length;
    return people.flatMap((person) => {
      const { row } = person;
      const steps = namesOf(person).flatMap(
        (name) => matcher.find(sought, matcher.analyseRecord(name)) ?? [],
      );
      const [best] = steps.sort((a, b) => b.weight - a.weight);
      if (!best) return [];
      const score = scoreOf(best);
      return [[`${(1 - score).toFixed(3)}${best.rank}`, row, [OUTCOMES[best.rank] as string, String(score)]]];
    });
  };
}

export function search(names: Names, query: string, { fuzzy }: SearchOptions = {}): ListJob {
  if (names.queryKeys(query).length === 0)
    throw new Error('The query has no letters. Give a surname or a whole name.');
  return {
    additions: {
      columns: fuzzy ? ['match', 'score'] : ['match'],
      toJson: ([outcome, score]) => (fuzzy ? { outcome, score: scoreAsJson(score) } : { outcome }),
    },
    async *run(list, host) {
      const find = (fuzzy ? fuzzyFinder : strictFinder)(names, query);
      const hits = new ExternalSort<Result>(host.openScratchFile, HITS_IN_MEMORY);
      const similar = new SimilarSurnames(names);
      for await (const people of readPeople(list, host)) {
        for (const [key, row, added] of find(people)) hits.add(key, { row, added });
        if (hits.size === 0) similar.collect(people);
      }
      yield* hits.batches(host.reporter);
      if (hits.size > 0) return;
      const near = similar.to(query);
      const hint = near.length > 0 ? ` Similar surnames in the list: ${near.join(', ')}.` : '';
      host.reporter.note(`No row matches "${query}".${hint}${fuzzyHint(fuzzy)}`);
      host.reporter.notFound();
    },
  };
}
