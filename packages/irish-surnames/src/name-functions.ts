import { createNames as bindToLexicon, type Names, type OwnWords, withOwnWords } from '@litesets/match';
// For the portable entry, the build swaps this for portable-lexicon.ts.
import { lexicon } from './dataset.ts';

export { KEY_VERSION } from '@litesets/match';
export type * from '@litesets/match/types';
export type * from '@litesets/names/types';

/** @hidden */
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

/** @function */
export const abbreviate: Names['abbreviate'] = names.abbreviate;
/** @function */
export const createNameIndex: Names['createNameIndex'] = names.createNameIndex;
/** @function */
export const formatName: Names['formatName'] = names.formatName;
/** @function */
export const initials: Names['initials'] = names.initials;
/** @function */
export const irishForms: Names['irishForms'] = names.irishForms;
/** @function */
export const isKnownIrishSurname: Names['isKnownIrishSurname'] = names.isKnownIrishSurname;
/** @function */
export const isLikelyIrishSurname: Names['isLikelyIrishSurname'] = names.isLikelyIrishSurname;
/** @function */
export const lookup: Names['lookup'] = names.lookup;
/** @function */
export const matchNames: Names['matchNames'] = names.matchNames;
/** @function */
export const normalizeSpelling: Names['normalizeSpelling'] = names.normalizeSpelling;
/** @function */
export const parseName: Names['parseName'] = names.parseName;
/** @function */
export const parsePeople: Names['parsePeople'] = names.parsePeople;
/** @function */
export const parseSurname: Names['parseSurname'] = names.parseSurname;
/** @function */
export const properCase: Names['properCase'] = names.properCase;
/** @function */
export const queryKeys: Names['queryKeys'] = names.queryKeys;
/** @function */
export const registerSqlFunctions: Names['registerSqlFunctions'] = names.registerSqlFunctions;
/** @function */
export const searchKeys: Names['searchKeys'] = names.searchKeys;
/** @function */
export const segmentations: Names['segmentations'] = names.segmentations;
/** @function */
export const sortKey: Names['sortKey'] = names.sortKey;
/** @function */
export const sortNames: Names['sortNames'] = names.sortNames;
/** @function */
export const suggest: Names['suggest'] = names.suggest;
/** @function */
export const tidyName: Names['tidyName'] = names.tidyName;
/** @function */
export const upperCase: Names['upperCase'] = names.upperCase;
