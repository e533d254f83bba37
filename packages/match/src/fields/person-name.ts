import type { Names } from '../library.ts';
import { type AnalysedName, type Given, kept, type Surname } from '../names/analysis.ts';
import type { Matcher } from '../names/matcher.ts';
import { DIFFERENT, outcomeOf, type Step } from '../names/steps.ts';
import { type Comparison, isMistyped, type Level, level } from './field.ts';

const GIVEN = {
  same: level('same', 0.8, 0.01, 6),
  form: level('another form of the', 0.07, 0.004, 5),
  typo: level('a slip in the', 0.07, 0.002, 4),
  initial: level('an initial for the', 0.03, 0.02, 3),
  /** Two real names that are spelt alike, as those of twins often are. */
  similar: level('similar', 0.01, 0.004, -12),
  different: level('different', 0.02, 0.96, -14),
};

const SURNAME = {
  same: level('same', 0.82, 0.003, 0),
  form: level('another form of the', 0.06, 0.001, 0),
  typo: level('a slip in the', 0.06, 0.001, -1),
  similar: level('similar', 0.02, 0.002, -4),
  different: level('different', 0.04, 0.993, -6),
};

export const givenName: Comparison = {
  topic: 'person',
  levels: [GIVEN.same, GIVEN.form, GIVEN.typo, GIVEN.initial, GIVEN.similar, GIVEN.different],
  personalIfBlank: -2,
};

export const surname: Comparison = {
  topic: 'surname',
  levels: [SURNAME.same, SURNAME.form, SURNAME.typo, SURNAME.similar, SURNAME.different],
  personalIfBlank: -3,
};

export const GIVEN_INITIAL: Level = GIVEN.initial;

/** A name in its two parts. The keys are empty where a part is missing. */
export interface NameParts {
  whole: AnalysedName | undefined;
  given: Given | undefined;
  surname: Surname | undefined;
  /** Of the first given name alone. */
  givenKey: string;
  surnameKey: string;
  /** Besides the other way round: with a birth surname, a nickname in brackets, or a further surname. */
  hasOtherReadings: boolean;
}

export type NameLevels = [given: Level | undefined, surname: Level | undefined];

export const SAME_NAME: NameLevels = [GIVEN.same, SURNAME.same];

/** The best that `compare` could find, as far as the keys alone show. */
export const closestPossible = (a: NameParts, b: NameParts): NameLevels => [
  a.givenKey && a.givenKey === b.givenKey ? GIVEN.same : GIVEN.typo,
  a.surnameKey && a.surnameKey === b.surnameKey ? SURNAME.same : SURNAME.typo,
];

/** Whether a first given name that no list of forms has is spelt almost as the other is. */
export const isSlipFor = (slip: NameParts, right: NameParts): boolean =>
  slip.givenKey !== right.givenKey &&
  slip.given?.words[0]?.heads.size === 0 &&
  isMistyped(slip.givenKey, right.givenKey);

const agrees = (found: Level | undefined): boolean =>
  found !== undefined && found.label !== 'similar' && found.label !== 'different';

/** Puts the library's comparison of names into levels. Other columns can vouch for a slip that a name alone could not. */
export class NameComparer {
  readonly #names: Names;
  readonly #matcher: Matcher;
  readonly #known = new Map<string, Record<'given' | 'surname', boolean>>();

  constructor(names: Names, matcher: Matcher) {
    this.#names = names;
    this.#matcher = matcher;
  }

  isKnown(key: string, part: 'given' | 'surname'): boolean {
    return kept(this.#known, key, () => this.#names.knownAs(key))[part];
  }

  partsOf(whole: AnalysedName | undefined): NameParts {
    let { given, surname }: { given?: Given; surname?: Surname } = whole?.readings[0] ?? {};
    // A name of one word is filed as a surname, whichever it is.
    if (given?.isEmpty && surname && this.isKnown(surname.text, 'given'))
      [given, surname] = [this.#matcher.given(surname.text), undefined];
    const [givenKey, surnameKey] = [given?.forenames.keys[0] ?? '', surname?.keys.whole ?? ''];
    return {
      whole,
      given: givenKey ? given : undefined,
      surname: surnameKey ? surname : undefined,
      givenKey,
      surnameKey,
      hasOtherReadings:
        whole?.readings.some(({ kind }, place) => place > (kind.isRearranged ? 1 : 0)) ?? false,
    };
  }

  compare(a: NameParts, b: NameParts): NameLevels {
    const [given, surname] = [this.#compareGiven(a, b), this.#compareSurnames(a, b)];
    if (!agrees(given) && !agrees(surname)) return this.#crosswise(a, b) ?? [given, surname];
    const mayAgreeOtherwise =
      given && surname && agrees(given) !== agrees(surname) && (a.hasOtherReadings || b.hasOtherReadings);
    if (!mayAgreeOtherwise || !a.whole || !b.whole || !this.#matcher.compare(a.whole, b.whole))
      return [given, surname];
    return agrees(given) ? [given, SURNAME.form] : [GIVEN.form, surname];
  }

  /** Why the given names and the surnames agree, in the library's words. Empty where the library finds them different. */
  reasons(a: NameParts, b: NameParts): (readonly string[])[] {
    return [
      a.given && b.given && this.#matcher.compareGiven(a.given, b.given),
      a.surname && b.surname && this.#matcher.compareSurnames(a.surname, b.surname),
    ].map((step) => (step && step.rank < DIFFERENT ? step.reasons : []));
  }

  #compareGiven(a: NameParts, b: NameParts): Level | undefined {
    if (!a.given || !b.given) return undefined;
    const step = this.#matcher.compareGiven(a.given, b.given);
    if (step.rank < DIFFERENT && (a.givenKey.length === 1 || b.givenKey.length === 1)) return GIVEN.initial;
    // John Paul and John Peter.
    if (a.givenKey === b.givenKey) return step.rank < DIFFERENT ? GIVEN.same : GIVEN.similar;
    return GIVEN[this.#levelOf(step, a.givenKey, b.givenKey, 'given')];
  }

  #compareSurnames(a: NameParts, b: NameParts): Level | undefined {
    if (!a.surname || !b.surname) return undefined;
    if (a.surnameKey === b.surnameKey) return SURNAME.same;
    const step = this.#matcher.compareSurnames(a.surname, b.surname);
    return SURNAME[this.#levelOf(step, a.surnameKey, b.surnameKey, 'surname')];
  }

  #levelOf(step: Step, a: string, b: string, part: 'given' | 'surname'): keyof typeof SURNAME {
    if (step.rank < DIFFERENT) return outcomeOf(step.rank) === 'typo' ? 'typo' : 'form';
    if (!isMistyped(a, b)) return 'different';
    return this.isKnown(a, part) && this.isKnown(b, part) ? 'similar' : 'typo';
  }

  /** Where the given name and the surname have changed places, or a name of one word was taken for the wrong one. */
  #crosswise(a: NameParts, b: NameParts): NameLevels | undefined {
    const cross = (one: string, other: string): boolean | undefined =>
      one && other ? one === other || isMistyped(one, other) : undefined;
    const [first, second] = [cross(a.givenKey, b.surnameKey), cross(a.surnameKey, b.givenKey)];
    if (first && second) return [GIVEN.typo, SURNAME.typo];
    if (first === false || second === false || (!first && !second)) return undefined;
    const whole = a.given && a.surname ? a : b;
    const isGiven = whole === a ? first : second;
    return isGiven ? [GIVEN.typo, undefined] : [undefined, SURNAME.typo];
  }
}
