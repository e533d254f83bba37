import { Attestations } from './attestations.ts';
import { curated, MODEL_LABELLED, namesIn } from './sources.ts';
import type { Build } from './tables.ts';

export function siftVariants({ sift, add }: Build): void {
  const pairs = new Attestations();
  sift(curated.surnameVariants, ({ surname, variants }) => {
    for (const variant of namesIn(variants))
      if (variant !== surname) pairs.add(`${surname}\t${variant}`, MODEL_LABELLED);
    return 'keep';
  });
  for (const id of pairs.keys()) {
    const [surname = '', variant = ''] = id.split('\t');
    add('surname_variants', { surname, variant, sources: pairs.sourcesOf(id) });
  }
}
