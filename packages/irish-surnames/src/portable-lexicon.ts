import type { Lexicon, Section } from '@litesets/names';

/** Every section of the artifact, which the build writes in here. */
declare const GENERATED_SECTIONS: Record<Section, string>;

const sections: Record<Section, string> = GENERATED_SECTIONS;

export const lexicon: Lexicon = { section: (name) => sections[name] };
