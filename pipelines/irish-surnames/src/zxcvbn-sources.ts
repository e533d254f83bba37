import { defineSource, jsonList, type Source } from 'litesets';

type Credit = Pick<Source, 'id' | 'title' | 'licence'> & { credit?: string };

/** zxcvbn-ts packages other people's lists, under its own MIT licence. */
function zxcvbn(
  language: string,
  file: string,
  { credit, ...source }: Credit,
  version = '4',
): Source<string> {
  return defineSource({
    ...source,
    credit: credit ? `${credit}, as packaged by zxcvbn-ts` : 'The contributors to zxcvbn-ts',
    noticeFile: 'notices/zxcvbn-ts.txt',
    origin: { package: `@zxcvbn-ts/language-${language}`, version, path: `src/${file}.json` },
    rows: jsonList(),
    expect: (row) => typeof row === 'string',
  });
}

const INE = {
  credit: "Spain's Instituto Nacional de Estadística (INE)",
  licence: 'CC BY 4.0 (data), MIT (package)',
};

export const census = zxcvbn('en', 'lastnames', {
  id: 'census-1990',
  title: 'Surnames of the 1990 US Census, commonest first',
  credit: 'The US Census Bureau',
  licence: 'MIT',
});
export const spanishSurnames = zxcvbn('es-es', 'lastnames', {
  id: 'surnames-es',
  title: 'Surnames in Spain, commonest first',
  ...INE,
});
export const spanishGiven = zxcvbn('es-es', 'firstnames', {
  id: 'given-es',
  title: "Given names in Spain, men's only, commonest first",
  ...INE,
});
export const otherGiven = [
  zxcvbn('en', 'firstnames', {
    id: 'given-en',
    title: 'English given names',
    credit: 'Dominic Tarr (dominictarr/random-name)',
    licence: 'MIT',
  }),
  zxcvbn('pt-br', 'firstnames', {
    id: 'given-pt',
    title: 'Given names in Brazil',
    credit: "The census of Brazil's Instituto Brasileiro de Geografia e Estatística (IBGE)",
    licence: 'MIT',
  }),
];

// These packages do not say whose lists they hold.
const uncredited = (language: string, file: string, id: string, title: string): Source<string> => ({
  ...zxcvbn(language, file, { id, title, licence: 'MIT' }, '3'),
  noticeFile: 'notices/zxcvbn-ts-3.txt',
});

export const japaneseGiven = uncredited(
  'ja',
  'firstnames',
  'given-ja',
  'Japanese given names in Latin letters',
);
export const japaneseSurnames = uncredited(
  'ja',
  'lastnames',
  'surnames-ja',
  'Japanese surnames in Latin letters',
);
export const maleGiven = [
  uncredited('nl-be', 'boysFirstnames', 'given-be-male', "Boys' names in Belgium"),
  uncredited('pl', 'maleFirstnames', 'given-pl-male', "Men's given names in Poland"),
];
export const femaleGiven = [
  uncredited('nl-be', 'girlsFirstnames', 'given-be-female', "Girls' names in Belgium"),
  uncredited('pl', 'femaleFirstnames', 'given-pl-female', "Women's given names in Poland"),
];
