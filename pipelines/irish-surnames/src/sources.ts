import { csvRows, defineSource, htmlList, NO_LICENCE, type Source, wordList, xmlRecords } from 'litesets';
import { eastAsianSurnames, fakerIrish, fakerNames } from './faker-sources.ts';
import {
  census,
  femaleGiven,
  japaneseGiven,
  japaneseSurnames,
  maleGiven,
  otherGiven,
  spanishGiven,
  spanishSurnames,
} from './zxcvbn-sources.ts';

export const cmudict = defineSource({
  id: 'cmudict',
  title: "The o' entries of the CMU Pronouncing Dictionary",
  credit: 'Carnegie Mellon University, as packaged by Zeke Sikelianos',
  licence: 'BSD-2-Clause (dictionary), ISC (package)',
  noticeFile: 'notices/cmu-pronouncing-dictionary.txt',
  origin: { package: 'cmu-pronouncing-dictionary', version: '3', path: 'index.js' },
  keep: { lines: /^\s*"o'/ },
  rows: wordList(/^"([^"]+)"/),
});

export const cspell = defineSource({
  id: 'cspell-people-names',
  title: "The names with a prefix or an inner capital in cspell's people-names dictionary",
  credit: 'Street Side Software',
  licence: 'MIT',
  noticeFile: 'notices/cspell-people-names.txt',
  origin: { package: '@cspell/dict-people-names', version: '1', path: 'dict/people-names.txt' },
  keep: { lines: /^(?:O'|Mac|Fitz|[A-Z][a-z]+[A-Z])/ },
  rows: wordList(),
});

export const scowl = defineSource({
  id: 'scowl',
  title: "The O', Mac and Mc words of SCOWL's British dictionary",
  credit: 'Kevin Atkinson and the contributors to SCOWL',
  licence: 'SCOWL (permissive)',
  noticeFile: 'notices/scowl.txt',
  origin: { package: 'dictionary-en-gb', version: '3', path: 'index.dic' },
  keep: { lines: /^(?:O'|Ma?c)/ },
  rows: wordList(/^([^/]+)/),
});

export const grenham = defineSource({
  id: 'grenham',
  title: "The O surnames of John Grenham's Irish Ancestors",
  credit: 'John Grenham',
  licence: NO_LICENCE,
  origin: { url: 'https://www.johngrenham.com/surnames/multi_switch.php?surname=O%20' },
  keep: { element: 'ul.list-group' },
  rows: htmlList('ul.list-group > li.list-group-item'),
  expect: (row) => /^[OÓ]\s*[\s'’ʼ"]/.test(row),
  optional: true,
});

const forms = (language: string, list: string): string =>
  `surnames-${language}-${list} > surname-${language} > form`;

export const gaois = defineSource({
  id: 'gaois',
  title: 'Sloinnte, a database of Irish-language surnames',
  credit: 'Gaois, Dublin City University',
  licence: 'MIT',
  noticeFile: 'notices/gaois.txt',
  origin: { url: 'https://raw.githubusercontent.com/gaois/sloinnte/master/minimal.xml' },
  rows: xmlRecords('cluster', {
    irish: forms('irish', 'main'),
    otherIrish: `${forms('irish', 'historical')}, ${forms('irish', 'alternative')}`,
    english: forms('english', 'main'),
    otherEnglish: `${forms('english', 'historical')}, ${forms('english', 'alternative')}`,
  }),
  expect: (cluster) => Object.values(cluster).flat().length > 0,
  optional: true,
});

export const MODEL_LABELLED = 'model-labelled';

function list<Column extends string>(file: string, ...columns: Column[]): Source<Record<Column, string>> {
  return {
    id: MODEL_LABELLED,
    title: 'Lists that a language model wrote from its own knowledge, and that no person has checked',
    credit: 'A language model, for this project',
    licence: 'MIT',
    file: `curated/${file}.csv`,
    rows: csvRows(...columns),
  };
}

/** The names in a cell of a curated list. */
export const namesIn = (cell: string): string[] => cell.split('|').flatMap((name) => name.trim() || []);

export const GIVEN_FORM_KINDS = [
  'variant',
  'pet',
  'abbreviation',
  'irish',
  'scottish',
  'latin',
  'foreign',
] as const;

export const curated = {
  oNames: list('o-names', 'surname'),
  macNames: list('mac-and-fitz-names', 'surname'),
  prefixless: list('prefixless-names', 'surname'),
  irishForms: list('irish-forms', 'irish', 'english', 'also'),
  scottishForms: list('scottish-forms', 'gaelic', 'english'),
  irishPrefixes: list('irish-prefixes', 'male', 'wife', 'daughter', 'family', 'mutation'),
  lookAlikes: list('look-alikes', 'surname', 'kind'),
  vocabulary: list('vocabulary', 'term', 'role'),
  endings: list('endings', 'ending', 'role'),
  evidence: list('name-evidence', 'name', 'role'),
  casings: list('casings', 'spelling'),
  headings: list('headings', 'word', 'role'),
  givenForms: list('given-forms', 'name', ...GIVEN_FORM_KINDS),
  surnameVariants: list('surname-variants', 'surname', 'variants'),
};

export const sources: Source[] = [
  census,
  cmudict,
  cspell,
  scowl,
  spanishSurnames,
  spanishGiven,
  ...otherGiven,
  japaneseGiven,
  japaneseSurnames,
  ...maleGiven,
  ...femaleGiven,
  eastAsianSurnames,
  fakerNames,
  fakerIrish,
  grenham,
  gaois,
  ...Object.values(curated),
];
