import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '@litesets/names/irish-grammar';
import { Attestations } from './attestations.ts';
import { Evidence, siftCensus, siftGivenAndIberian } from './evidence.ts';
import { fakerIrish, fakerNames } from './faker-sources.ts';
import { attestFromDuchas, siftGaelic, siftScottish } from './gaelic.ts';
import { siftGaois } from './gaois.ts';
import { siftGivenForms } from './given-forms.ts';
import { siftHeadings } from './headings.ts';
import { curated, gaois, grenham, MODEL_LABELLED } from './sources.ts';
import { coreOf, fadasIn } from './spelling.ts';
import { otherSpellings } from './spellings.ts';
import { type Surname, SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';
import { siftVariants } from './variants.ts';
import { assertOneOf, siftVocabulary } from './vocabulary.ts';
import { siftWorldNames } from './world-names.ts';
import { census } from './zxcvbn-sources.ts';

/** A prefixed key this short, such as OSE for Ó Sé, is too likely to be some other name. */
const SHORTEST_UNMARKED = 7;
/** And so is a one-word Irish name this short, without its fada. */
const SHORTEST_WORD = 6;

/** These say nothing of whether a name's letters, without its mark, are also another name. */
const UNCHECKED_SOURCES = [grenham, gaois, census, fakerIrish, fakerNames].map(({ id }) => id);

interface Context {
  prefixes: IrishPrefix[];
  evidence: Evidence;
  censusRanks: Map<string, number>;
  lookAlikes: Record<'not-gaelic' | 'needs-mark', Set<string>>;
}

function siftLookAlikes({ sift }: Build, evidence: Evidence): Context['lookAlikes'] {
  const lookAlikes = { 'not-gaelic': new Set<string>(), 'needs-mark': new Set<string>() };
  sift(curated.lookAlikes, ({ surname, kind }) => {
    assertOneOf(kind, Object.keys(lookAlikes), 'look-alikes');
    lookAlikes[kind as keyof typeof lookAlikes].add(foldKey(surname));
    return kind === 'not-gaelic' ? evidence.note('look-alike', foldKey(surname), MODEL_LABELLED) : 'keep';
  });
  return lookAlikes;
}

/** Precision first: without its mark, a key counts only if nothing suggests that it is another name. */
function needsMark(key: string, entry: Surname, { censusRanks, evidence, lookAlikes }: Context): boolean {
  const isOtherName =
    censusRanks.has(key) || evidence.knows('given', key) || evidence.knows('iberian-surname', key);
  // The curated lists were checked against the census. A name that only a later capture brings was not.
  const isUnchecked = entry.sources.every((source) => UNCHECKED_SOURCES.includes(source));
  if (entry.particle === '')
    return isUnchecked && fadasIn(entry.surname) > 0 && (isOtherName || key.length < SHORTEST_WORD);
  if (key.startsWith('MC')) return false;
  if (lookAlikes['needs-mark'].has(key) || lookAlikes['not-gaelic'].has(key)) return true;
  if (entry.language !== 'en') return isOtherName || key.length < SHORTEST_UNMARKED;
  if (key !== foldKey(entry.surname)) return entry.surname.length - entry.particle.length < 3;
  return isOtherName && isUnchecked;
}

/** Returns every key that is recognised without a mark. */
function addSurnames({ add }: Build, surnames: Surname[], context: Context): Set<string> {
  const plainKeys = new Set<string>();
  const ownKeys = new Map(
    surnames.filter(({ language }) => language === 'en').map((entry) => [foldKey(entry.surname), entry]),
  );
  for (const entry of surnames) {
    const { surname, particle, language, sources } = entry;
    const ownKey = foldKey(surname);
    const census_rank = (language === 'en' && context.censusRanks.get(ownKey)) || null;
    add('surnames', {
      surname,
      particle,
      core: coreOf(entry),
      language,
      census_rank,
      attested: sources.some((id) => id !== MODEL_LABELLED),
      sources,
    });
    if (particle === 'O') add('irish_surnames', { surname: surname.toUpperCase() });
    for (const key of new Set([ownKey, ...otherSpellings(context.prefixes, entry)])) {
      // Mackey is a name of its own, and not a way to write McKey.
      if (key !== ownKey && ownKeys.get(key)?.particle === '') continue;
      const needs_mark = needsMark(key, entry, context);
      add('spellings', { key, surname, needs_mark });
      if (!needs_mark) plainKeys.add(key);
    }
  }
  return plainKeys;
}

export function normalize(build: Build): void {
  const evidence = new Evidence();
  const casings = new Attestations();
  const { prefixes, partsOfNames, isOrganisationWord } = siftVocabulary(build);
  siftHeadings(build);
  const lookAlikes = siftLookAlikes(build, evidence);
  const register = new SurnameRegister(lookAlikes['not-gaelic']);
  siftGaelic(build, register, prefixes, casings);
  siftScottish(build, register);
  const censusRanks = siftCensus(build, register, evidence, isOrganisationWord);
  siftGivenAndIberian(build, evidence, censusRanks);
  siftWorldNames(build, register, evidence, partsOfNames, casings);
  siftGivenForms(build, evidence, censusRanks);
  const variants = siftVariants(build);
  siftGaois(build, { register, prefixes, evidence, variants, censusRanks });
  attestFromDuchas(build, register, prefixes);
  build.sift(curated.casings, ({ spelling }) => {
    casings.add(spelling, MODEL_LABELLED);
    return 'keep';
  });

  const plainKeys = addSurnames(build, register.surnames(), { prefixes, evidence, censusRanks, lookAlikes });
  const links = register.links();
  for (const table of ['translations', 'equivalents'] as const)
    for (const link of links[table]) build.add(table, link);
  for (const pair of variants.rows()) build.add('surname_variants', pair);
  for (const spelling of casings.keys())
    build.add('casings', { spelling, sources: casings.sourcesOf(spelling) });
  for (const id of evidence.keys()) {
    const [role = '', key = ''] = id.split(' ');
    if (role !== 'look-alike' || !plainKeys.has(key))
      build.add('evidence', { role, key, sources: evidence.sourcesOf(id) });
  }
}
