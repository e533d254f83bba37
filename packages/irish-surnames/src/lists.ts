/**
 * Finds, links and merges the records of people in arrays of objects.
 * @module irish-surnames/lists
 */
import { bindRecordFunctions } from '@litesets/lists';
import type { RecordFunctions } from '@litesets/lists/object-types';
import { createNames } from '@litesets/match';
// For the portable entry, the build swaps this for portable-lexicon.ts.
import { lexicon } from './dataset.ts';

export type * from '@litesets/lists/object-types';

const functions: RecordFunctions = bindRecordFunctions(createNames(lexicon));

/** @function */
export const findDuplicates: RecordFunctions['findDuplicates'] = functions.findDuplicates;
/** @function */
export const linkRecords: RecordFunctions['linkRecords'] = functions.linkRecords;
/** @function */
export const mergeRecords: RecordFunctions['mergeRecords'] = functions.mergeRecords;
