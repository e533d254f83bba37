import { type Field, GIVEN_FIELD, type Profile, SURNAME_FIELD, type Value } from './comparing.ts';
import { addTo, compareText, groupBy } from './grouping.ts';
import type { Progress } from './records.ts';

/** A block is made of records that agree in at most this many fields. */
const MOST_FIELDS_IN_A_KEY = 3;
/** A wide list is blocked by its most telling fields, since their combinations grow fast. */
const MOST_BLOCKING_FIELDS = 8;

/** The size of the largest block that is compared in full. A short list can afford more. */
const largestBlockAmong = (records: number): number =>
  Math.min(Math.max(Math.floor(250_000 / records), 6), 24);
/** Records with one whole name are likelier to match than any others, so their block may be this many times as large. */
const NAMESAKES_FACTOR = 6;

/** How often two records have the same value in it. */
function chanceOfAgreeing({ values, filled }: Field): number {
  let pairs = 0;
  for (const [{ count }] of values.values()) pairs += count * (count - 1);
  return pairs / filled ** 2 || 0;
}

/** The places of the fields to block by, the most telling first. */
function blockingFields(fields: Field[]): number[] {
  const isName = (place: number): boolean => place === GIVEN_FIELD || place === SURNAME_FIELD;
  return fields
    .map((field, place) => ({ place, chance: chanceOfAgreeing(field) }))
    .filter(({ chance }) => chance > 0)
    .sort((a, b) => a.chance - b.chance)
    .filter(({ place }, rank) => rank < MOST_BLOCKING_FIELDS || isName(place))
    .map(({ place }) => place);
}

/** Leaves out the values that no more than `least` records have. */
function splitBy(profiles: Profile[], place: number, least: number): Iterable<Profile[]> {
  const blocks = new Map<Value, Profile[]>();
  for (const profile of profiles)
    for (const value of profile.values[place] ?? []) if (value.count > least) addTo(blocks, value, profile);
  return blocks.values();
}

/** Runs that overlap by one, in the order of the values, so that each record meets those most like it. */
function runsOf(profiles: Profile[], size: number): Profile[][] {
  const ordered = profiles
    .map((profile) => ({ profile, key: profile.values.map(([value]) => value?.key).join() }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ profile }) => profile);
  const runs: Profile[][] = [];
  for (let start = 0; start < ordered.length - 1; start += size - 1)
    runs.push(ordered.slice(start, start + size));
  return runs;
}

/**
 * The blocking keys of whole rows. Records that share a rare value are a block. Where a value is common, its records are
 * divided again by each other field, so two records meet whenever all that they agree in is rare when taken together.
 * Gives the number of records whose whole name is too common to be a block.
 */
export function visitFieldBlocks(
  fields: Field[],
  profiles: Profile[],
  progress: Progress,
  visit: (block: Profile[]) => void,
): number {
  const largest = largestBlockAmong(profiles.length);
  const places = blockingFields(fields);
  let [done, crowded] = [0, 0];

  function divide(block: Profile[], used: number[]): void {
    if (used.length === 1) {
      done += block.length;
      progress('comparing rows', done, profiles.length * places.length);
    }
    const isWholeName = used.length === 2 && used.includes(GIVEN_FIELD) && used.includes(SURNAME_FIELD);
    if (block.length <= largest * (isWholeName ? NAMESAKES_FACTOR : 1)) {
      visit(block);
      return;
    }
    if (isWholeName) {
      for (const run of runsOf(block, largest)) visit(run);
      crowded += block.length;
    }
    if (used.length === MOST_FIELDS_IN_A_KEY) return;
    // A rare value is a block by itself, so nothing is gained by pairing it with another.
    const least = used.length === 0 ? 1 : largest;
    for (const place of places.slice(places.indexOf(used.at(-1) ?? -1) + 1))
      for (const part of splitBy(block, place, least)) if (part.length > 1) divide(part, [...used, place]);
  }

  for (const scope of groupBy(profiles, ({ record }) => record.scope).values()) divide(scope, []);
  return crowded;
}
