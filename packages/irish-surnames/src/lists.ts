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

/** Groups the records that seem to be one person, as the `dupes` command does with rows. */
export const findDuplicates: RecordFunctions['findDuplicates'] = functions.findDuplicates;
/** Gives every left record with its best match on the right, as the `link` command does with rows. */
export const linkRecords: RecordFunctions['linkRecords'] = functions.linkRecords;
/** Gives every person once, as the `merge` command does with rows. */
export const mergeRecords: RecordFunctions['mergeRecords'] = functions.mergeRecords;
