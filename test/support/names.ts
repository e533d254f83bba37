// The name logic from its source, on the artifact in the repository, for tests that need no build.
import { resolve } from 'node:path';
import { createNames } from '@litesets/match';
import { openDatabase } from '@litesets/read';
import { sqliteLexicon } from '../../packages/irish-surnames/src/sqlite-lexicon.ts';

export const DATASET = resolve(import.meta.dirname, '../../artifacts/irish-surnames/irish-surnames.sqlite');

export const lexiconOf = (path) => sqliteLexicon(path, () => openDatabase({ path }));
export const names = createNames(lexiconOf(DATASET));
