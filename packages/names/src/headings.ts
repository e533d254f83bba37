import { foldKey } from '@litesets/clean';
import type { Knowledge } from './lexicon/knowledge.ts';

const rolesByKey = (knowledge: Knowledge): Map<string, string> => new Map(knowledge.rows('headings'));

export function headingRole(knowledge: Knowledge, word: string): string | undefined {
  return knowledge.index(rolesByKey).get(foldKey(word));
}
