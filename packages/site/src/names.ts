import { createNames, type Names } from '@litesets/match';
import type { Sections } from './worker/protocol.ts';

/** The lexicon, which the build writes in here. The worker is handed this one copy. */
declare const GENERATED_SECTIONS: Sections;

export const sections: Sections = GENERATED_SECTIONS;
export const names: Names = createNames({ section: (name) => sections[name] });
