import { defineSource, jsonEntries, type Source, type TextFile, wordList } from 'litesets';
import { classLists } from './python-lists.ts';

/** A name in one of Faker's lists, such as `first_names_female` of the locale `de_DE`. */
export interface FakerName {
  locale: string;
  list: string;
  name: string;
}

const LIST_OF_NAMES = /first_(?:romanized_)?name|last_(?:romanized_)?name/;
const isFromDuchas = (locale: string, list: string): boolean =>
  locale.endsWith('_IE') && list.includes('last');

/** Faker keeps its lists in Python classes, one for each locale. The snapshot has them as JSON. */
function faker(
  credit: Pick<Source, 'id' | 'title' | 'credit' | 'licence' | 'noticeFile'>,
  isWanted: (locale: string, list: string) => boolean,
): Source<FakerName> {
  const listsOf = ({ path, text }: TextFile): [string, string[]][] => {
    const locale = path.split('/').at(-2) ?? '';
    return [...classLists(text)]
      .filter(([list]) => LIST_OF_NAMES.test(list) && isWanted(locale, list))
      .map(([list, names]) => [`${locale}.${list}`, names]);
  };
  return defineSource({
    ...credit,
    origin: { import: 'faker.conda' },
    keep: {
      files: /faker\/providers\/person\/\w+\/__init__\.py$/,
      convert: (files) => `${JSON.stringify(Object.fromEntries(files.flatMap(listsOf)), null, '\t')}\n`,
      description: 'the lists of names as JSON',
    },
    rows: {
      extension: 'json',
      read: (text) =>
        jsonEntries<string[]>()
          .read(text)
          .flatMap(({ key, value }) => {
            const [locale = '', list = ''] = key.split('.');
            return value.map((name) => ({ locale, list, name }));
          }),
    },
  });
}

export const fakerNames = faker(
  {
    id: 'faker-names',
    title: "The given names and surnames of Faker's locales, without its two lists of Irish surnames",
    credit: "Daniele Faraglia and the contributors to Faker, who drew on many countries' official statistics",
    licence: 'MIT',
    noticeFile: 'notices/faker.txt',
  },
  (locale, list) => !isFromDuchas(locale, list),
);

/** Its licence would bind our users to share alike, so it may attest a name that we have, and never add one. */
export const fakerIrish = faker(
  {
    id: 'faker-irish',
    title:
      "Surnames in Irish and English from Faker's locales ga_IE and en_IE, used only to attest other rows",
    credit: 'Dúchas (University College Dublin and Dublin City University), as packaged by Faker',
    licence: 'ODbL-1.0 (data), MIT (package)',
    noticeFile: 'notices/duchas.txt',
  },
  isFromDuchas,
);

/** Faker for JavaScript ships minified, so each list is found by a common surname that it must hold. */
const EAST_ASIAN_LISTS: Record<string, string> = { ja: '佐藤', ko: '김', zh_CN: '欧阳' };

function surnamesIn({ path, text }: TextFile): string[] {
  const marker = Object.entries(EAST_ASIAN_LISTS).find(([locale]) => path.includes(`/${locale}-`))?.[1] ?? '';
  const lists = Array.from(text.matchAll(/(?:\p{Lo}[\p{Lo}々]*\.){20,}[\p{Lo}々]+/gu), ([list]) =>
    list.split('.'),
  );
  const surnames = lists.find((list) => list.includes(marker));
  if (!surnames) throw new Error(`${path} has no list with ${marker} in it. Update faker-sources.ts.`);
  return surnames;
}

export const eastAsianSurnames = defineSource({
  id: 'surnames-cjk',
  title: 'Chinese, Japanese and Korean surnames in their own scripts',
  credit: 'The contributors to Faker for JavaScript',
  licence: 'MIT',
  noticeFile: 'notices/faker-js.txt',
  origin: { import: 'faker-js-faker.tgz' },
  keep: {
    files: /dist\/(?:ja|ko|zh_CN)-[\w-]+\.js$/,
    convert: (files) => `${files.flatMap(surnamesIn).join('\n')}\n`,
    description: 'the lists of surnames',
  },
  rows: wordList(),
});
