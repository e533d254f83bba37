import { foldKey } from '@litesets/clean';

export const MUTATIONS = ['none', 'lenition', 'lenition-except-c-g', 'h-before-vowel'] as const;

/** A row of the dataset's `irish_prefixes`. `h-before-vowel` is for a man's form; a woman's is then lenited. */
export interface IrishPrefix {
  male: string;
  wife: string;
  daughter: string;
  /** Shared by the prefixes that make the same surname, such as Ó and Ua. */
  family: string;
  mutation: string;
}

export interface GenderedForms {
  male: string;
  wife: string;
  daughter: string;
  genitive: string;
}

const VOWEL = '[aeiouáéíóú]';
const LENITABLE = new RegExp(`^(?:[bcdfgmpt](?!h)|s(?=${VOWEL}|[lnr]))`, 'i');
const STARTS_WITH_VOWEL = new RegExp(`^${VOWEL}`, 'i');
const PREFIXED_LETTER = new RegExp(`^(?:h(?=${VOWEL})|t(?=s))`, 'i');

export function lenite(stem: string): string {
  return stem.replace(LENITABLE, '$&h');
}

export function unlenite(stem: string): string {
  return stem.replace(/^([bcdfgmpst])h/i, '$1');
}

/** The stem with the mutation that its first letter can take: Bhriain, hAodha. */
export function mutate(stem: string): string {
  return STARTS_WITH_VOWEL.test(stem) ? `h${stem}` : lenite(stem);
}

/** The h of hAodha or the t of tSaoir, or `''`. The stem must be known to be Irish. */
export function prefixedLetter(stem: string): string {
  return PREFIXED_LETTER.exec(stem)?.[0] ?? '';
}

/** The stem without any mutation: Bhriain, hAodha and tSaoir give Briain, Aodha and Saoir. */
export function radical(stem: string): string {
  return unlenite(stem.slice(prefixedLetter(stem).length));
}

/** Old print writes lenition as a dot: Ċ is Ch. */
export function spellOutDots(text: string): string {
  if (!/[\u010a-\u1e6b]/.test(text)) return text;
  return text.replace(/[ḂḃĊċḊḋḞḟĠġṀṁṖṗṠṡṪṫ]/g, (letter, at: number) => {
    const isCapitals =
      letter !== letter.toLowerCase() && !/\p{Ll}/u.test(text.charAt(at + 1) || text.charAt(at - 1));
    return letter.normalize('NFD').charAt(0) + (isCapitals ? 'H' : 'h');
  });
}

/** The prefixes that `particle` is a form of: Ní is one of both Ó and Ua. */
export function findPrefix(
  prefixes: readonly IrishPrefix[],
  particle: string,
): { prefix: IrishPrefix; isMale: boolean } | undefined {
  const key = foldKey(particle);
  const male = prefixes.find((prefix) => foldKey(prefix.male) === key);
  const female = prefixes
    .filter(({ wife, daughter }) => foldKey(wife) === key || foldKey(daughter) === key)
    .sort(
      (a, b) => Number(foldKey(b.male) === foldKey(b.family)) - Number(foldKey(a.male) === foldKey(a.family)),
    )[0];
  const prefix = male ?? female;
  return prefix && { prefix, isMale: male !== undefined };
}

/** Splits a surname that is known to be Irish at the longest prefix written as words of its own. */
export function splitIrish(
  prefixes: readonly IrishPrefix[],
  surname: string,
): { prefix: IrishPrefix; isMale: boolean; stem: string } | undefined {
  const words = surname.split(' ');
  for (let length = words.length - 1; length > 0; length--) {
    const found = findPrefix(prefixes, words.slice(0, length).join(' '));
    if (found) return { ...found, stem: words.slice(length).join(' ') };
  }
  return undefined;
}

/** All forms from one. A man's stem that is itself lenited (Mac Pháidín) cannot be told from a woman's by rule. */
export function formsWithPrefix(prefix: IrishPrefix, stem: string, isMale: boolean): GenderedForms {
  let [male, female] = [stem, stem];
  if (prefix.mutation !== 'none') {
    const bare = prefix.mutation === 'h-before-vowel' ? stem.slice(prefixedLetter(stem).length) : stem;
    const resists = prefix.mutation === 'lenition-except-c-g' && /^[cg]/i.test(bare);
    male = isMale || resists ? bare : unlenite(bare);
    female = resists ? bare : lenite(bare);
    if (prefix.mutation === 'h-before-vowel' && STARTS_WITH_VOWEL.test(male)) male = `h${male}`;
  }
  const wife = `${prefix.wife} ${female}`;
  return { male: `${prefix.male} ${male}`, wife, daughter: `${prefix.daughter} ${female}`, genitive: wife };
}

/** A one-word surname in -ach is an adjective and inflects as one. Any other stays as it is. */
export function formsOfWord(male: string): GenderedForms {
  if (!male.endsWith('ach')) return { male, wife: male, daughter: male, genitive: male };
  const female = lenite(male);
  return {
    male,
    wife: female,
    daughter: female,
    genitive: female.replace(/each$/, 'igh').replace(/ach$/, 'aigh'),
  };
}

/** The forms of a surname that is known to be Irish. */
export function formsOf(prefixes: readonly IrishPrefix[], surname: string): GenderedForms {
  const split = splitIrish(prefixes, surname);
  return split ? formsWithPrefix(split.prefix, split.stem, split.isMale) : formsOfWord(surname);
}
