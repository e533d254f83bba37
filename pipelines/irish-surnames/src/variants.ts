import { foldKey } from '@litesets/clean';
import { distance } from 'fastest-levenshtein';
import { Attestations } from './attestations.ts';
import { curated, MODEL_LABELLED, namesIn } from './sources.ts';
import { coreOf, type Spelling } from './spelling.ts';
import type { Build } from './tables.ts';

/** The share of the longer core that may differ. Beyond it lie translations, such as Smith for McGowan. */
const MOST_EDITS = 0.45;
/** The same where there is more reason to doubt: another first letter, or a common name of another origin. */
const MOST_DOUBTFUL_EDITS = 0.25;

/** Whether two English forms of one Irish name are also spellings of each other. */
export function areSpellings(a: Spelling, b: Spelling, isForeign: (name: Spelling) => boolean): boolean {
  const foreign = [a, b].filter(isForeign).length;
  // Harris and Harrison are two names to everyone else, and so are Paul and McFaul.
  if (foreign === 2 || (foreign === 1 && a.particle !== b.particle)) return false;
  const [one, other] = [foldKey(coreOf(a)), foldKey(coreOf(b))];
  const share = distance(one, other) / Math.max(one.length, other.length);
  return share > 0 && share <= (foreign === 0 && one[0] === other[0] ? MOST_EDITS : MOST_DOUBTFUL_EDITS);
}

/** Pairs of spellings of one surname. */
export class Variants {
  readonly #pairs = new Attestations();

  add(one: string, other: string, source: string): void {
    if (one !== other) this.#pairs.add(`${one}\t${other}`, source);
  }

  /** For a source that has no head name: it attests the pair the way round that it is already held. */
  addEitherWay(one: string, other: string, source: string): void {
    if (this.#pairs.has(`${other}\t${one}`)) this.add(other, one, source);
    else this.add(one, other, source);
  }

  rows(): { surname: string; variant: string; sources: string[] }[] {
    return Array.from(this.#pairs.keys(), (id) => {
      const [surname = '', variant = ''] = id.split('\t');
      return { surname, variant, sources: this.#pairs.sourcesOf(id) };
    });
  }
}

export function siftVariants({ sift }: Build): Variants {
  const variants = new Variants();
  sift(curated.surnameVariants, (row) => {
    for (const variant of namesIn(row.variants)) variants.add(row.surname, variant, MODEL_LABELLED);
    return 'keep';
  });
  return variants;
}
