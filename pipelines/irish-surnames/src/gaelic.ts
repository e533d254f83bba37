import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '@litesets/names/irish-grammar';
import { reject, type Verdict } from 'litesets';
import type { Attestations } from './attestations.ts';
import { cmudict, cspell, curated, gaois, grenham, MODEL_LABELLED, namesIn, scowl } from './sources.ts';
import { looksIrish, readEnglish, readIrish, type Spelling } from './spelling.ts';
import type { SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';

type Cluster = Record<'irish' | 'otherIrish' | 'english' | 'otherEnglish', string[]>;

/** Registers the forms of one name in both languages, and links them. */
function addCluster(
  register: SurnameRegister,
  prefixes: IrishPrefix[],
  cluster: Cluster,
  source: string,
): Verdict {
  const dropped: string[] = [];
  const read = (names: string[], reader: (name: string) => Spelling | undefined): Spelling[] =>
    names.flatMap((name) => {
      const spelling = reader(name);
      if (register.add(spelling, source) === 'keep') return spelling ?? [];
      dropped.push(name);
      return [];
    });
  const inIrish = (name: string): Spelling | undefined => readIrish(prefixes, name);
  const inEnglish = (name: string): Spelling | undefined => readEnglish(name);
  const [main, usual] = [read(cluster.irish, inIrish), read(cluster.english, inEnglish)];
  const english = [...usual, ...read(cluster.otherEnglish, inEnglish)];
  for (const irish of [...main, ...read(cluster.otherIrish, inIrish)]) {
    for (const form of english)
      register.link(irish, form, main.includes(irish) && usual.includes(form), source);
  }
  if (dropped.length > 0)
    return reject(`without ${dropped.join(', ')}: a look-alike, or not shaped like a surname`);
  return Object.values(cluster).flat().length > 0 ? 'keep' : reject('no forms');
}

/** Reads the sources that say which surnames are Gaelic. Inner capitals of other names go to `casings`. */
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
  sift(curated.irishForms, ({ irish, english, also }) => {
    return addCluster(
      register,
      prefixes,
      { irish: [irish], otherIrish: [], english: namesIn(english), otherEnglish: namesIn(also) },
      MODEL_LABELLED,
    );
  });
  sift(gaois, (cluster) => addCluster(register, prefixes, cluster, gaois.id));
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
