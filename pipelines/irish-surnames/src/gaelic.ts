import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '@litesets/names/irish-grammar';
import { reject, type Verdict } from 'litesets';
import type { Attestations } from './attestations.ts';
import { fakerIrish } from './faker-sources.ts';
import { cmudict, cspell, curated, grenham, MODEL_LABELLED, namesIn, scowl } from './sources.ts';
import { looksIrish, readEnglish, readIrish } from './spelling.ts';
import { otherSpellings } from './spellings.ts';
import type { SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';

/** Registers a row of the curated Irish forms, and links its names. */
function addIrishForm(
  register: SurnameRegister,
  prefixes: IrishPrefix[],
  row: Record<'irish' | 'english' | 'also', string>,
): Verdict {
  const irish = readIrish(prefixes, row.irish);
  const verdict = register.add(irish, MODEL_LABELLED);
  if (!irish || verdict !== 'keep') return verdict;
  const dropped: string[] = [];
  for (const column of ['english', 'also'] as const) {
    for (const name of namesIn(row[column])) {
      const english = readEnglish(name);
      if (english && register.add(english, MODEL_LABELLED) === 'keep')
        register.link(irish, english, column === 'english', MODEL_LABELLED);
      else dropped.push(name);
    }
  }
  return dropped.length > 0
    ? reject(`without ${dropped.join(', ')}: a look-alike, or not shaped like a surname`)
    : 'keep';
}

/** Reads the lists of Gaelic surnames. Inner capitals of other names go to `casings`. */
export function siftGaelic(
  { sift }: Build,
  register: SurnameRegister,
  prefixes: IrishPrefix[],
  casings: Attestations,
): void {
  for (const list of [curated.oNames, curated.macNames, curated.prefixless]) {
    sift(list, ({ surname }) =>
      register.add(readEnglish(surname, list === curated.macNames), MODEL_LABELLED),
    );
  }
  sift(curated.irishForms, (row) => addIrishForm(register, prefixes, row));
  sift(grenham, (row) => {
    const spelling = looksIrish(row) ? readIrish(prefixes, row) : readEnglish(row);
    // The page also lists names that merely start with the letter.
    return spelling?.particle === '' ? 'skip' : register.add(spelling, grenham.id);
  });

  sift(cmudict, (word) => {
    if (/\(\d\)$/.test(word)) return reject('a second pronunciation');
    return word.endsWith("'s") ? reject('a possessive') : register.add(readEnglish(word), cmudict.id);
  });
  for (const dictionary of [cspell, scowl]) {
    sift(dictionary, (word) => {
      if (/^(?:O'|Mc|Mac[A-Z])/.test(word)) return register.add(readEnglish(word), dictionary.id);
      if (!/^[A-Z][a-z]+[A-Z]/.test(word))
        return register.attest(foldKey(word), dictionary.id) ? 'keep' : 'skip';
      casings.add(word, dictionary.id);
      return 'keep';
    });
  }
}

/** Call it last: it adds no name, and only notes which of ours the index of Dúchas has too. */
export function attestFromDuchas({ sift }: Build, register: SurnameRegister, prefixes: IrishPrefix[]): void {
  sift(fakerIrish, ({ locale, name }) => {
    const spelling = locale === 'ga_IE' ? readIrish(prefixes, name) : readEnglish(name);
    if (!spelling) return 'skip';
    // Mc is only a short way to write Mac, so either attests the name.
    const twins = spelling.language === 'en' ? otherSpellings(prefixes, spelling) : [];
    const keys = [foldKey(spelling.surname), ...twins];
    return keys.filter((key) => register.attest(key, fakerIrish.id, spelling.language)).length > 0
      ? 'keep'
      : 'skip';
  });
}

/** Scottish Gaelic names are known, and have a table of their own so that none is taken for an Irish form. */
export function siftScottish({ sift, add }: Build, register: SurnameRegister): void {
  sift(curated.scottishForms, ({ gaelic, english }) => {
    for (const name of namesIn(english)) add('scottish_forms', { gaelic, english: name });
    const particle = /^Mac[ \p{Lu}]/u.test(gaelic) ? 'Mac' : '';
    return register.add({ surname: gaelic, particle, language: 'gd' }, MODEL_LABELLED);
  });
}
