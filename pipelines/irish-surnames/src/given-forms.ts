import { foldKey } from '@litesets/clean';
import type { Evidence } from './evidence.ts';
import { curated, GIVEN_FORM_KINDS, MODEL_LABELLED, namesIn } from './sources.ts';
import type { Build } from './tables.ts';

/** A form is also evidence of a given name, unless it is a surname somewhere, as Latin genitives often are. */
export function siftGivenForms(
  { sift, add }: Build,
  evidence: Evidence,
  censusRanks: Map<string, number>,
): void {
  const noteGiven = (name: string): void => {
    const key = foldKey(name);
    const isSurname = censusRanks.has(key) || evidence.isCommonSurname(key);
    if (/^\p{L}{3,}$/u.test(name) && !isSurname && !evidence.isGivenName(key))
      evidence.note('given', key, MODEL_LABELLED);
  };
  const added = new Set<string>();
  sift(curated.givenForms, (row) => {
    const { name } = row;
    noteGiven(name);
    for (const kind of GIVEN_FORM_KINDS) {
      for (const form of namesIn(row[kind])) {
        const id = `${name}\t${form}\t${kind}`;
        if (form !== name && !added.has(id)) add('given_forms', { name, form, kind });
        added.add(id);
        if (kind !== 'latin') noteGiven(form);
      }
    }
    return 'keep';
  });
}
