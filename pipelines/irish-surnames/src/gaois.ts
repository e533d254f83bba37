import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '@litesets/names/irish-grammar';
import { reject } from 'litesets';
import type { Evidence } from './evidence.ts';
import { familyOf, kinPairs, type Member, translationPairs } from './families.ts';
import { gaois } from './sources.ts';
import { fadasIn, readEnglish, readIrish, type Spelling } from './spelling.ts';
import type { SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';
import { areSpellings, type Variants } from './variants.ts';
import { census } from './zxcvbn-sources.ts';

interface Context {
  register: SurnameRegister;
  prefixes: IrishPrefix[];
  evidence: Evidence;
  variants: Variants;
  censusRanks: Map<string, number>;
}

/** What anglicising leaves of Giolla, Maol, -án, -ach, -chair and -artaigh. */
const ANGLICISED = /^(?:KIL|GIL|MUL).{4}|(?:[GHLN]ANE?|AGH|[AE]HER|ERTY)$/;

/**
 * Gaois gives the Irish for the surnames that are common in Ireland, whatever their origin. So a name
 * without a prefix is Gaelic only if nothing suggests that it is another name.
 */
function isGaelic(name: Spelling, irish: Member[], { evidence, censusRanks }: Context): boolean {
  if (name.particle !== '') return true;
  const key = foldKey(name.surname);
  if (evidence.isGivenName(key) || name.surname.includes(' ')) return false;
  const isCommon = evidence.isCommonSurname(key);
  // A fada tells an Irish form from a name with the same letters.
  if (name.language === 'ga') return fadasIn(name.surname) > 0 || !(isCommon || censusRanks.has(key));
  // With no Ó or Mac behind it, it is a settler's name that was only respelt in Irish.
  if (isCommon || !irish.some(({ family }) => family)) return false;
  return !censusRanks.has(key) || ANGLICISED.test(key);
}

function enrol(name: Spelling, irish: Member[], context: Context): void {
  const { register, censusRanks } = context;
  const key = foldKey(name.surname);
  const isKnown = register.has(name) || isGaelic(name, irish, context);
  if (!isKnown || register.add(name, gaois.id) !== 'keep') register.mention(name);
  else if (name.language === 'en' && censusRanks.has(key)) register.attest(key, census.id);
}

/** Only a Norman name keeps its particle as a word in English: de Burgh. */
function readEnglishForm(text: string): Spelling | undefined {
  return /^de [A-Z][a-z]+$/.test(text) ? { surname: text, particle: '', language: 'en' } : readEnglish(text);
}

/** Call it after the other sources, whose names and evidence decide what is Gaelic. */
export function siftGaois({ sift }: Build, context: Context): void {
  const { register, prefixes, evidence, variants } = context;
  const isForeign = (name: Spelling): boolean =>
    !register.has(name) && evidence.isCommonSurname(foldKey(name.surname));
  const choices: { irish: Member; english: Member }[] = [];
  sift(gaois, (cluster) => {
    const dropped: string[] = [];
    const read = (main: string[], others: string[], reader: typeof readEnglishForm): Member[] => {
      const names = [...main, ...others].flatMap((written, position) => {
        const text = written.replace(/\s*[([].*/s, '').trim();
        const name = reader(text);
        if (!name && written.trim() !== '') dropped.push(written);
        return name ? { ...register.usualSpelling(name), isMain: position < main.length } : [];
      });
      return names.map((name) => ({ ...name, family: familyOf(name, names) }));
    };
    const irish = read(cluster.irish, cluster.otherIrish, (text) => readIrish(prefixes, text));
    const english = read(cluster.english, cluster.otherEnglish, readEnglishForm);
    for (const name of [...irish, ...english]) enrol(name, irish, context);
    for (const [from, to] of translationPairs(irish, english)) choices.push({ irish: from, english: to });
    for (const [one, other] of kinPairs(irish, english))
      if (areSpellings(one, other, isForeign)) variants.addEitherWay(one.surname, other.surname, gaois.id);
    if (dropped.length > 0) return reject(`without ${dropped.join(', ')}: not shaped like a surname`);
    return irish.length + english.length > 0 ? 'keep' : reject('no forms');
  });

  // The file has the commonest family and form first, so the first that calls a name main is its usual one.
  const standing = ({ irish, english }: (typeof choices)[number]): number =>
    2 * Number(english.isMain) + Number(irish.isMain);
  const decided = new Set<string>();
  for (const { irish, english } of choices.sort((a, b) => standing(b) - standing(a))) {
    const key = foldKey(english.surname);
    register.link(irish, english, !decided.has(key), gaois.id);
    decided.add(key);
  }
}
