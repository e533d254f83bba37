import { foldKey } from '@litesets/clean';
import { curated, GIVEN_FORM_KINDS, namesIn } from './sources.ts';
import type { Build } from './tables.ts';

/** Returns the keys of all names and forms. */
export function siftGivenForms({ sift, add }: Build): Set<string> {
  const added = new Set<string>();
  const keys = new Set<string>();
  sift(curated.givenForms, (row) => {
    const { name } = row;
    keys.add(foldKey(name));
    for (const kind of GIVEN_FORM_KINDS) {
      for (const form of namesIn(row[kind])) {
        const id = `${name}\t${form}\t${kind}`;
        if (form !== name && !added.has(id)) add('given_forms', { name, form, kind });
        added.add(id);
        keys.add(foldKey(form));
      }
    }
    return 'keep';
  });
  return keys;
}
