import type { Section } from '@litesets/names';

declare function loadSections(): Record<Section, string>;
export = loadSections;
