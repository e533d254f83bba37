import { type ComparedPair, type Comparer, type Field, GIVEN_FIELD, type Profile } from './comparing.ts';
import type { Level } from './fields/field.ts';
import {
  type Chances,
  DOUBTFUL_WEIGHT,
  type Model,
  priorOf,
  probabilityOf,
  tellsOfBirth,
  weigh,
  weighAgainstStrangers,
} from './weights.ts';

/** A shorter list keeps the defaults. */
export const FEWEST_RECORDS_TO_LEARN_FROM = 100;

const ROUNDS = 6;
const MOST_PAIRS_TO_LEARN_FROM = 30_000;
const MOST_RANDOM_PAIRS = 2000;
/** The defaults count as much as this many pairs of the list. */
const DEFAULT_PAIRS = { m: 40, u: 1000 };
/** However few households a list shows, twins and a father and son stay apart with this prior. */
const HIGHEST_PERSONAL_PRIOR = 4;
/** Fewer pairs than this that look like twins may well be twins. */
const FEWEST_FALSE_TWINS = 25;
/** So many duplicates are assumed beside those that are counted, so that one father and son do not cast doubt on all. */
const ASSUMED_DUPLICATES = 6;

/** Counts the levels of each field, and gives their shares with the defaults mixed in. */
function sharesOf(
  fields: Field[],
  pairs: ComparedPair[],
  countOf: (pair: ComparedPair) => number,
  chance: keyof Chances,
): Map<Level, number>[] {
  const counts = pairs.map(countOf);
  return fields.map(({ levels }, place) => {
    const sums = new Map(levels.map((level) => [level, level[chance] * DEFAULT_PAIRS[chance]]));
    pairs.forEach((pair, index) => {
      const level = pair.levels[place];
      if (level) sums.set(level, (sums.get(level) as number) + (counts[index] as number));
    });
    const total = [...sums.values()].reduce((sum, count) => sum + count);
    return new Map(levels.map((level) => [level, (sums.get(level) as number) / total]));
  });
}

/** Nearly all pairs that are drawn by chance are strangers. The seed is fixed, so a list always gives the same ones. */
function randomPairs(comparer: Comparer): ComparedPair[] {
  const { profiles } = comparer;
  let state = 1;
  const draw = (): Profile => {
    state = (state * 48_271) % 2_147_483_647;
    return profiles[state % profiles.length] as Profile;
  };
  return Array.from(
    { length: Math.min(4 * profiles.length, MOST_RANDOM_PAIRS) },
    () => [draw(), draw()] as const,
  )
    .filter(([a, b]) => a !== b)
    .map(([a, b]) => comparer.compare(a, b));
}

/**
 * Counts the pairs that share a home: duplicates, relatives, and what look like twins. Real twins come with brothers,
 * sisters and parents. Many twins and hardly any other relatives are rows in which the given name is wrong.
 */
function learnOfHouseholds(fields: Field[], model: Model, pairs: ComparedPair[]): Partial<Model> {
  const birth = fields.findIndex(tellsOfBirth);
  const differ = ({ levels }: ComparedPair, place: number): boolean =>
    place >= 0 && levels[place] === fields[place]?.levels.at(-1);
  const count = { duplicates: 0, withOneBirth: 0, namesakes: 0, relatives: 0, twins: 0 };
  for (const pair of pairs) {
    if (weighAgainstStrangers(fields, model, pair, 'person') < 0) continue;
    const isBornTogether = birth >= 0 && pair.levels[birth] === fields[birth]?.levels[0];
    if (differ(pair, GIVEN_FIELD)) {
      if (birth < 0 || differ(pair, birth)) count.relatives++;
      else if (isBornTogether) count.twins++;
    } else if (differ(pair, birth))
      count.namesakes += Number(pair.levels[GIVEN_FIELD] === fields[GIVEN_FIELD]?.levels[0]);
    else {
      count.duplicates++;
      count.withOneBirth += Number(isBornTogether);
    }
  }
  const { duplicates, withOneBirth, namesakes, relatives, twins } = count;
  if (twins >= FEWEST_FALSE_TWINS && twins > 4 * relatives && twins < duplicates / 2)
    return { personalPrior: Infinity };
  const prior = Math.log2(duplicates / (4 * (relatives + twins + 1)));
  return {
    personalPrior: Math.min(Math.max(prior, model.personalPrior), HIGHEST_PERSONAL_PRIOR),
    mostWithoutBirth: Math.log2((withOneBirth + ASSUMED_DUPLICATES) / namesakes),
  };
}

/**
 * Fits the model to a list by expectation maximisation: it weighs the candidate pairs, counts how the likely matches
 * agree, and weighs them again by that. `possiblePairs` is the number of all pairs, compared or not.
 */
export function learn(
  comparer: Comparer,
  start: Model,
  candidates: ComparedPair[],
  possiblePairs: number,
): Model {
  const { fields } = comparer;
  const stride = Math.ceil(candidates.length / MOST_PAIRS_TO_LEARN_FROM) || 1;
  const pairs = candidates.filter((_, index) => index % stride === 0);
  const u = sharesOf(fields, randomPairs(comparer), () => 1, 'u');
  let model = start;
  for (let round = 0; round < ROUNDS; round++) {
    let matches = 0;
    const expect = (pair: ComparedPair): number => {
      const probability = probabilityOf(weigh(fields, model, pair));
      matches += probability * stride;
      return probability;
    };
    const m = sharesOf(fields, pairs, expect, 'm');
    model = {
      ...model,
      // The first round has shown which columns to trust. A higher prior would take in homes whose pairs were not all kept.
      ...(round === 1 &&
        learnOfHouseholds(
          fields,
          { ...model, prior: Math.min(model.prior, start.prior - DOUBTFUL_WEIGHT) },
          pairs,
        )),
      prior: priorOf(matches + 1, possiblePairs),
      chances: m.map(
        (shares, place) =>
          new Map(
            [...shares].map(([level, share]) => [level, { m: share, u: u[place]?.get(level) as number }]),
          ),
      ),
    };
  }
  return model;
}
