import { createNames as bindToLexicon, type Names, type OwnWords, withOwnWords } from '@litesets/match';
// For the portable entry, the build swaps this for portable-lexicon.ts.
import { lexicon } from './dataset.ts';

export { KEY_VERSION } from '@litesets/match';
export type * from '@litesets/match/types';
export type * from '@litesets/names/types';

const PUBLIC_FUNCTIONS = [
  'abbreviate',
  'createNameIndex',
  'formatName',
  'initials',
  'irishForms',
  'isKnownIrishSurname',
  'isLikelyIrishSurname',
  'lookup',
  'matchNames',
  'normalizeSpelling',
  'parseName',
  'parsePeople',
  'parseSurname',
  'properCase',
  'queryKeys',
  'registerSqlFunctions',
  'searchKeys',
  'segmentations',
  'sortKey',
  'sortNames',
  'suggest',
  'tidyName',
  'upperCase',
] as const;

/** Every function for names that the package exports. */
export type NameFunctions = Pick<Names, (typeof PUBLIC_FUNCTIONS)[number]>;

/**
 * The name functions over the dataset and your own titles, particles and pet names. The plain exports are not
 * affected. Call it once and keep the result, since it builds indexes of its own.
 */
export function createNames(words: OwnWords = {}): NameFunctions {
  const own = bindToLexicon(withOwnWords(lexicon, words));
  return Object.fromEntries(PUBLIC_FUNCTIONS.map((name) => [name, own[name]])) as NameFunctions;
}

const names: Names = bindToLexicon(lexicon);

export const abbreviate: Names['abbreviate'] = names.abbreviate;
export const createNameIndex: Names['createNameIndex'] = names.createNameIndex;
export const formatName: Names['formatName'] = names.formatName;
export const initials: Names['initials'] = names.initials;
export const irishForms: Names['irishForms'] = names.irishForms;
export const isKnownIrishSurname: Names['isKnownIrishSurname'] = names.isKnownIrishSurname;
export const isLikelyIrishSurname: Names['isLikelyIrishSurname'] = names.isLikelyIrishSurname;
export const lookup: Names['lookup'] = names.lookup;
export const matchNames: Names['matchNames'] = names.matchNames;
export const normalizeSpelling: Names['normalizeSpelling'] = names.normalizeSpelling;
export const parseName: Names['parseName'] = names.parseName;
export const parsePeople: Names['parsePeople'] = names.parsePeople;
export const parseSurname: Names['parseSurname'] = names.parseSurname;
export const properCase: Names['properCase'] = names.properCase;
export const queryKeys: Names['queryKeys'] = names.queryKeys;
export const registerSqlFunctions: Names['registerSqlFunctions'] = names.registerSqlFunctions;
export const searchKeys: Names['searchKeys'] = names.searchKeys;
export const segmentations: Names['segmentations'] = names.segmentations;
export const sortKey: Names['sortKey'] = names.sortKey;
export const sortNames: Names['sortNames'] = names.sortNames;
export const suggest: Names['suggest'] = names.suggest;
export const tidyName: Names['tidyName'] = names.tidyName;
export const upperCase: Names['upperCase'] = names.upperCase;
