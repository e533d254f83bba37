import { curated, GIVEN_FORM_KINDS, namesIn } from './sources.ts';
import type { Build } from './tables.ts';

export function siftGivenForms({ sift, add }: Build): void {
  const added = new Set<string>();
  sift(curated.givenForms, (row) => {
    const { name } = row;
    for (const kind of GIVEN_FORM_KINDS) {
      for (const form of namesIn(row[kind])) {
        const id = `${name}\t${form}\t${kind}`;
        if (form !== name && !added.has(id)) add('given_forms', { name, form, kind });
        added.add(id);
      }
    }
    return 'keep';
  });
}
