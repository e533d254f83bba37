import type { Lexicon, Section } from '@litesets/names';
import { type Database, DatasetError, explainDamage } from '@litesets/read';

const lines = (columns: string, from: string): string =>
  `SELECT group_concat(${columns.replaceAll(' | ', ' || char(9) || ')}, char(10)) FROM ${from}`;

// The curated list counts twice, so that a new source does not push its names from the front.
const LINK = "irish | english | usual | (json_array_length(sources) + (sources LIKE '%model-labelled%'))";

const TABLES: Partial<Record<Section, string>> = {
  surnames: lines("surname | particle | language | ifnull(census_rank, '') | sources", 'surnames'),
  spellings: lines('key | surname', 'spellings'),
  translations: lines(LINK, 'translations'),
  prefixes: lines('male | wife | daughter | family | mutation', 'irish_prefixes'),
  terms: lines('role | term', 'vocabulary'),
  endings: lines('role | key', 'endings'),
  casings: lines('spelling', 'casings'),
};

/** Early files of format 1 lack these tables, and their sections are then empty. */
const LATER_TABLES: Partial<Record<Section, string>> = {
  equivalents: lines(LINK, 'equivalents'),
  scottishForms: lines('gaelic | english', 'scottish_forms'),
  headings: lines('key | role', 'headings'),
  givenForms: lines('name | form | kind', 'given_forms'),
  surnameVariants: lines('surname | variant', 'surname_variants'),
};

const OF_SURNAMES = 'spellings JOIN surnames USING (surname) WHERE';
const KEY_LISTS: Partial<Record<Section, string>> = {
  'english-keys': lines('key', `${OF_SURNAMES} language = 'en'`),
  'irish-keys': lines('key', `${OF_SURNAMES} language <> 'en'`),
  'unprefixed-keys': lines('key', `${OF_SURNAMES} particle = ''`),
  'keys-needing-mark': lines(
    'key',
    'spellings AS a WHERE needs_mark AND NOT EXISTS (SELECT 1 FROM spellings WHERE key = a.key AND NOT needs_mark)',
  ),
};

const WORDS_WITH_ROLE = lines(
  'key',
  '(SELECT key FROM vocabulary WHERE role = ? UNION ALL SELECT key FROM evidence WHERE role = ?)',
);

export function queryFor(section: Section, key?: string): [sql: string, ...parameters: string[]] {
  const list = KEY_LISTS[section];
  if (list) return key === undefined ? [list] : [`${list} AND key = ?`, key];
  const table = TABLES[section] ?? LATER_TABLES[section];
  if (table) return [table];
  return key === undefined
    ? [WORDS_WITH_ROLE, section, section]
    : [`${WORDS_WITH_ROLE} WHERE key = ?`, section, section, key];
}

/** Reads sections from the file at `path`. It stays open, so all of them come from one version of it. */
export function sqliteLexicon(path: string, open: () => Database): Lexicon {
  let database: Database | undefined;
  function section(name: Section, key?: string): string {
    database ??= open();
    const [sql, ...parameters] = queryFor(name, key);
    try {
      return (database.prepare(sql).get(...parameters)?.[0] as string | null) ?? '';
    } catch (error) {
      if (!/no such (?:table|column)/.test(String(error))) throw explainDamage(error, path);
      if (name in LATER_TABLES && String(error).includes('no such table')) {
        // A file of another dataset lacks this table too, and is refused.
        section('prefixes');
        return '';
      }
      throw new DatasetError(
        'DATASET_DAMAGED',
        `${path} is not the irish-surnames dataset (${(error as Error).message}). Check the path.`,
        error,
      );
    }
  }
  return { section };
}
