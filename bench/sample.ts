import fs from 'node:fs';
import { openDataset } from 'irish-surnames';

/** A seeded generator of numbers from 0 up to 1 (mulberry32). */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

function wordLists(): Record<'given' | 'plain' | 'iberian' | 'gaelic', string[]> {
  const dataset = openDataset();
  const capitalised = (role: string): string[] =>
    dataset
      .arrays<[string]>(
        'SELECT substr(key, 1, 1) || lower(substr(key, 2)) FROM evidence WHERE role = ?',
        role,
      )
      .flat();
  const gaelic = dataset.arrays<[string]>('SELECT surname FROM surnames').flat();
  const lists = {
    given: capitalised('given'),
    plain: capitalised('surname'),
    iberian: capitalised('iberian-surname'),
    gaelic,
  };
  dataset.close();
  return lists;
}

/** `distinct`: almost no name occurs twice. `skewed`: some names are common, as in life, and a tenth are Murphys. */
export type Spread = 'distinct' | 'skewed';

/** Invented names of many shapes, the same on every run. */
export function nameMaker(seed = 1, spread: Spread = 'distinct'): { surname(): string; name(): string } {
  const random = seeded(seed);
  const lists = wordLists();
  // Zipf's law, flattened at the top. The prime scatters the common names over the alphabet.
  const skewed = (length: number): number =>
    (Math.floor(5 * (length / 5 + 1) ** random() - 5) * 7919) % length;
  const pick = (list: readonly string[]): string =>
    list[
      spread === 'skewed' && list.length > 100 ? skewed(list.length) : Math.floor(random() * list.length)
    ] as string;
  const sometimes = (chance: number, text: () => string): string => (random() < chance ? text() : '');
  const surname = (): string => {
    const kind = random();
    if (spread === 'skewed' && kind < 0.1) return 'Murphy';
    if (kind < 0.5) return pick(lists.plain);
    if (kind < 0.85) return pick(lists.gaelic).replace("'", pick(["'", "'", "'", '’', ' ', '']));
    if (kind < 0.93) return `${pick(['van der', 'de', 'von', 'Di', 'de la'])} ${pick(lists.plain)}`;
    return `${pick(lists.iberian)} ${pick(lists.iberian)}`;
  };
  const name = (): string => {
    const forenames =
      pick(lists.given) +
      sometimes(0.3, () => ` ${random() < 0.5 ? pick(lists.given) : `${pick([...'ABCDEJMOT'])}.`}`);
    if (random() < 0.1) return `${surname()}, ${forenames}`;
    return `${sometimes(0.1, () => pick(['Dr. ', 'Ms ', 'Mr. ']))}${forenames} ${surname()}${sometimes(0.04, () => pick([' Jr.', ' III', ', PhD']))}`;
  };
  return { surname, name };
}

export function writeMembers(path: string, rows: number, spread?: Spread, seed?: number): void {
  const { name } = nameMaker(seed, spread);
  fs.writeFileSync(path, 'id,name,email,joined\r\n');
  for (let start = 0; start < rows; start += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, rows - start) }, (_, index) => {
      const id = String(start + index).padStart(8, '0');
      return `${id},${name().replace(/.*,.*/, '"$&"')},member${id}@example.org,2020-01-${10 + (index % 19)}\r\n`;
    });
    fs.appendFileSync(path, lines.join(''));
  }
}
