import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { generationOf } from '@litesets/names/parse/suffixes';
import { titleSex } from '@litesets/names/parse/titles';
import type { ParsedName } from '@litesets/names/types';
import { both, SAME, type Step, step } from './steps.ts';

/** What tells two people of one name apart. Each is `''` where the name does not say. */
export interface Marks {
  generation: string;
  sex: string;
}

const GENERATIONS_DIFFER = step('different', 0, 'the generations differ');
const SEXES_DIFFER = step('different', 0, "one title is a man's and the other a woman's");

export function marksOf(knowledge: Knowledge, { title, suffix }: ParsedName): Marks {
  const sex = titleSex(knowledge, title);
  return { generation: suffix && generationOf(knowledge, suffix), sex: sex === 'unknown' ? '' : sex };
}

/** Both say something, and not the same. */
export const clash = (a: string, b: string): boolean => a !== b && a !== '' && b !== '';

export function compareMarks(a: Marks, b: Marks): Step {
  return both(
    clash(a.generation, b.generation) ? GENERATIONS_DIFFER : SAME,
    clash(a.sex, b.sex) ? SEXES_DIFFER : SAME,
  );
}
