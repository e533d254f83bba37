import { foldKey } from '@litesets/clean';
import type { EndingRole } from '../roles.ts';
import type { Knowledge } from './knowledge.ts';

/** Endings by their last letter, which rules out most words at a glance. */
function endingsByLastLetter(knowledge: Knowledge): Map<string, [role: string, key: string][]> {
  const groups = new Map<string, [string, string][]>();
  for (const row of knowledge.rows('endings')) {
    const letter = row[1].slice(-1);
    groups.set(letter, [...(groups.get(letter) ?? []), row]);
  }
  return groups;
}

export function hasEnding(knowledge: Knowledge, word: string, role: EndingRole): boolean {
  const key = foldKey(word);
  return (
    knowledge
      .index(endingsByLastLetter)
      .get(key.slice(-1))
      ?.some((row) => row[0] === role && key.endsWith(row[1])) ?? false
  );
}
