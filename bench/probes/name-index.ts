import { createNameIndex } from 'irish-surnames';
import MiniSearch from 'minisearch';
import { perCall } from '../measure.ts';
import { nameMaker } from '../sample.ts';

const { name, surname } = nameMaker();
function makePeople(): { id: number; name: string }[] {
  // Through JSON, so that the strings are flat before memory is first measured.
  return JSON.parse(JSON.stringify(Array.from({ length: 1_000_000 }, (_, id) => ({ id, name: name() }))));
}

const people = makePeople();
const queries = Array.from({ length: 100 }, (_, index) =>
  index % 2 ? surname() : (people[index * 997]?.name as string),
);

function ours(): (query: string) => unknown {
  const index = createNameIndex(people, (person) => person.name);
  return (query) => index.search(query);
}

function peer(): (query: string) => unknown {
  const index = new MiniSearch({ fields: ['name'] });
  index.addAll(people);
  return (query) => index.search(query, { combineWith: 'AND' });
}

function heldMegabytes(): number {
  // The first collection can leave what finalizers held.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

const before = heldMegabytes();
const start = performance.now();
const search = process.argv[2] === 'peer' ? peer() : ours();
const buildSeconds = (performance.now() - start) / 1000;
const [queryMicroseconds] = perCall([queries, search]);
console.log(
  JSON.stringify({
    buildSeconds,
    queryMicroseconds,
    megabytes: heldMegabytes() - before,
    stillHeld: [people.length, typeof search],
  }),
);
