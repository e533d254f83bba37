import { foldKey } from '@litesets/clean';
import type { Source } from 'litesets';
import type { Attestations } from './attestations.ts';
import type { Evidence } from './evidence.ts';
import { eastAsianSurnames, type FakerName, fakerNames } from './faker-sources.ts';
import type { SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';
import { femaleGiven, japaneseGiven, japaneseSurnames, maleGiven } from './zxcvbn-sources.ts';

type Use = 'given' | 'male' | 'female' | 'surname';

/** The countries whose lists have a name in each use, and the sources of those lists. */
type Tally = Record<Use, Set<string>> & { givenSources: Set<string>; surnameSources: Set<string> };

/** One Han or Hangul character is a name. */
const ONE_NAME = /^(?:\p{L}[\p{L}\p{M}]+|[\p{sc=Han}\p{sc=Hangul}])$/u;
/** A sex is kept where this many countries give it for each that gives the other. */
const CLEAR_MAJORITY = 5;

/** The finer role that every name in one of Faker's lists has, by locale and list. */
const FINER_ROLES: [list: RegExp, role: string][] = [
  [/^es_(?:ES|CA)\.first/, 'iberian-given'],
  [/^(?:ru_RU|uk_UA)\.first/, 'slavic-given'],
  [/^(?:zh_CN|zh_TW|ko_KR|vi_VN)\.last/, 'east-asian-surname'],
];

function useOf({ list }: FakerName): Use {
  if (list.includes('last')) return 'surname';
  return list.includes('female') ? 'female' : list.includes('male') ? 'male' : 'given';
}

/** The Japanese lists spell long vowels out, as Satou and Oono, where passports have Sato and Ono. */
const withShortVowels = (name: string): string => name.replace(/o[ou](?!e)/g, 'o').replaceAll('uu', 'u');

function sexOf({ male, female }: Tally): string | undefined {
  if (male.size > 0 && male.size >= CLEAR_MAJORITY * female.size) return 'male-given';
  return female.size > 0 && female.size >= CLEAR_MAJORITY * male.size ? 'female-given' : undefined;
}

/** These lists were made for test data and passwords, so some have surnames among given names, and the reverse. */
function record(key: string, tally: Tally, evidence: Evidence, isGaelic: boolean): void {
  const note = (role: string, sources: Set<string>): void => {
    for (const source of sources) evidence.note(role, key, source);
  };
  const [wasGiven, wasSurname] = [evidence.isGivenName(key), evidence.isCommonSurname(key) || isGaelic];
  const asGiven = tally.given.size + 2 * Number(wasGiven);
  const asSurname = tally.surname.size + 2 * Number(wasSurname);
  const sex = sexOf(tally);
  if (wasGiven ? sex : asGiven >= asSurname) note(sex ?? 'given', tally.givenSources);
  if (!wasSurname && asSurname >= asGiven) note('other-surname', tally.surnameSources);
}

/** Adds given names and surnames of many countries. `partsOfNames` are the keys of titles, particles and the like. */
export function siftWorldNames(
  { sift }: Build,
  register: SurnameRegister,
  evidence: Evidence,
  partsOfNames: ReadonlySet<string>,
  casings: Attestations,
): void {
  const tallies = new Map<string, Tally>();
  const count = (name: string, use: Use, country: string, source: string): 'keep' | 'skip' => {
    const key = foldKey(name);
    if (!ONE_NAME.test(name) || partsOfNames.has(key)) return 'skip';
    const tally = tallies.get(key) ?? {
      given: new Set(),
      male: new Set(),
      female: new Set(),
      surname: new Set(),
      givenSources: new Set(),
      surnameSources: new Set(),
    };
    tallies.set(key, tally);
    tally[use].add(country);
    if (use !== 'surname') tally.given.add(country);
    tally[use === 'surname' ? 'surnameSources' : 'givenSources'].add(source);
    return 'keep';
  };

  sift(fakerNames, (row) => {
    const [key, use] = [foldKey(row.name), useOf(row)];
    const isAttested = use === 'surname' && register.attest(key, fakerNames.id);
    const verdict = count(row.name, use, row.locale, fakerNames.id);
    // The Mc of a Zulu name is no prefix.
    if (row.locale === 'zu_ZA' && /^Mc\p{Ll}/u.test(row.name)) casings.add(row.name, fakerNames.id);
    const role = FINER_ROLES.find(([list]) => list.test(`${row.locale}.${row.list}`))?.[1];
    if (role && verdict === 'keep' && !evidence.contradicts(role, key))
      evidence.note(role, key, fakerNames.id);
    return isAttested ? 'keep' : verdict;
  });
  const siftList = (source: Source<string>, use: Use): void =>
    sift(source, (name) => count(name, use, source.id, source.id));
  for (const source of maleGiven) siftList(source, 'male');
  for (const source of femaleGiven) siftList(source, 'female');
  sift(eastAsianSurnames, (name) => evidence.note('east-asian-surname', foldKey(name), eastAsianSurnames.id));
  sift(japaneseGiven, (name) => count(withShortVowels(name), 'given', 'ja_JP', japaneseGiven.id));
  sift(japaneseSurnames, (name) => count(withShortVowels(name), 'surname', 'ja_JP', japaneseSurnames.id));

  for (const [key, tally] of tallies) record(key, tally, evidence, register.hasEnglish(key));
}
