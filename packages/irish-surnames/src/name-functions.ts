import { createNames, type Names } from '@litesets/match';
// For the portable entry, the build swaps this for portable-lexicon.ts.
import { lexicon } from './dataset.ts';

export { KEY_VERSION } from '@litesets/match';
export type * from '@litesets/match/types';
export type * from '@litesets/names/types';

const names: Names = createNames(lexicon);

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
