import type { ComparedPair, Field } from './comparing.ts';
import type { Level, Topic } from './fields/field.ts';

/*
 * Evidence is summed as Fellegi and Sunter do, in bits: each bit doubles the odds that two records are one person.
 * The defaults of each level are in its file under fields/.
 */

/** Two records are joined from this weight on, which is a probability of 0.85. */
export const JOINING_WEIGHT = 2.5;
/** From this weight on, a probability of 0.2, two records that are not joined are worth a person's look. */
export const DOUBTFUL_WEIGHT = -2;
/** Of two matches that are closer than this, neither is clearly the better. */
export const CLEAR_LEAD = 3;

/** Columns about one thing tend to agree or differ together, so all but the strongest count for this share. */
const SHARE_OF_RELATED = 0.4;
/** In judging how common a value is, the default counts as much as this many records of the list. */
const DEFAULT_RECORDS = { name: 300, column: 30 };

export const probabilityOf = (weight: number): number => 1 / (1 + 2 ** -weight);

/** How likely a level is for one person, and for two strangers. */
export interface Chances {
  m: number;
  u: number;
}

/** The numbers by which pairs are weighed: the defaults, or what was learnt from the list. */
export interface Model {
  /** The weight of a pair before anything is compared. */
  prior: number;
  /** The same against two relatives or namesakes. Infinite for a list that shows itself to have none. */
  personalPrior: number;
  /** The most that a pair can weigh against relatives unless both give a birth date or an age. It is low where sons have their fathers' names. */
  mostWithoutBirth: number;
  /** By field. */
  chances: Map<Level, Chances>[];
}

/** `pairs` is the number of all possible pairs, and `matches` how many of them are expected to be one person. */
export const priorOf = (matches: number, pairs: number): number =>
  Math.log2(matches / Math.max(pairs - matches, matches));

export const defaultModel = (fields: Field[], prior: number): Model => ({
  prior,
  personalPrior: -1,
  mostWithoutBirth: Infinity,
  chances: fields.map(({ levels }) => new Map(levels.map((level) => [level, { m: level.m, u: level.u }]))),
});

/** How many records have the value that the two agree in, or else the commoner of theirs. */
function countOf({ a, b }: ComparedPair, place: number): number {
  const [ones = [], others = []] = [a.values[place], b.values[place]];
  const shared = ones.find((value) => others.includes(value));
  return shared?.count ?? Math.max(ones[0]?.count ?? 0, others[0]?.count ?? 0);
}

/** What one field says. To agree in a rare value says more than to agree in a common one. */
export function weightOfField(fields: Field[], model: Model, pair: ComparedPair, place: number): number {
  const level = pair.levels[place];
  if (!level) return 0;
  const { levels, filled, kind } = fields[place] as Field;
  const chances = model.chances[place] as Map<Level, Chances>;
  const { m, u } = chances.get(level) as Chances;
  if (level === levels.at(-1)) return Math.min(Math.log2(m / u), 0);
  const records = kind ? DEFAULT_RECORDS.column : DEFAULT_RECORDS.name;
  const others = Math.max(countOf(pair, place) - 2, 0) + Math.min(filled / 1000, 0.5);
  const frequency = (others + records * levels[0].u) / (filled + records);
  if (level === levels[0]) return Math.max(Math.log2(m / frequency), 0);
  // Almost to agree with Murphy cannot say more than to be Murphy.
  return Math.min(Math.log2(m / u), Math.log2(0.5 / frequency));
}

export const tellsOfBirth = ({ kind }: Field): boolean => kind === 'birth-date' || kind === 'age';

/** Sums weights that are not independent. */
class RelatedSum {
  #sum = 0;
  #best = 0;
  #worst = 0;

  add(weight: number): void {
    this.#sum += weight;
    this.#best = Math.max(this.#best, weight);
    this.#worst = Math.min(this.#worst, weight);
  }

  get total(): number {
    const strongest = this.#best + this.#worst;
    return strongest + SHARE_OF_RELATED * (this.#sum - strongest);
  }
}

/** The weight for one person rather than two strangers. `leftOut` names a topic that is not to count. */
export function weighAgainstStrangers(
  fields: Field[],
  model: Model,
  pair: ComparedPair,
  leftOut?: Topic,
): number {
  const [home, other] = [new RelatedSum(), new RelatedSum()];
  let total = model.prior;
  fields.forEach(({ topic }, place) => {
    const weight = topic === leftOut ? 0 : weightOfField(fields, model, pair, place);
    if (topic === 'home') home.add(weight);
    else if (topic === 'other') other.add(weight);
    else total += weight;
  });
  return total + home.total + other.total;
}

/**
 * The weight for one person rather than two relatives or namesakes. A household shares its e-mail, phone and address at
 * once, so only the best of those counts in favour.
 */
export function weighAgainstRelatives(fields: Field[], model: Model, { levels }: ComparedPair): number {
  const against = new RelatedSum();
  let [total, bestShared] = [model.personalPrior, 0];
  fields.forEach(({ topic, personalIfBlank = 0 }, place) => {
    const weight = levels[place]?.personal ?? personalIfBlank;
    if (topic === 'person' || topic === 'surname') total += weight;
    else if (weight < 0) against.add(weight);
    else bestShared = Math.max(bestShared, weight);
  });
  const hasBirth = fields.some((field, place) => levels[place] && tellsOfBirth(field));
  return Math.min(total + bestShared + against.total, hasBirth ? Infinity : model.mostWithoutBirth);
}

/** Two records are one person only if that is likelier than either other explanation. */
export const weigh = (fields: Field[], model: Model, pair: ComparedPair): number =>
  Math.min(weighAgainstStrangers(fields, model, pair), weighAgainstRelatives(fields, model, pair));
