import { foldKey } from '@litesets/clean';
import { curated } from './sources.ts';
import type { Build } from './tables.ts';

export function siftHeadings({ sift, add }: Build): void {
  const roles = new Map<string, string>();
  sift(curated.headings, ({ word, role }) => {
    const key = foldKey(word);
    const held = roles.get(key);
    if (held === undefined) add('headings', { key, role });
    else if (held !== role)
      throw new Error(`curated/headings.csv has "${word}" as ${held} and as ${role}. Keep one.`);
    roles.set(key, role);
    return 'keep';
  });
}
