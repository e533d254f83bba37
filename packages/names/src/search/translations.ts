import { entriesBySurname } from '../lexicon/entries.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { surnameKeys } from './profile.ts';

export interface TranslationKeys {
  /** From an Irish family key to the keys of its English forms. */
  toEnglish: Map<string, Set<string>>;
  /** From an English key to Irish family keys, and to the spellings of those. */
  toIrish: Map<string, Set<string>>;
}

export function translationKeys(knowledge: Knowledge): TranslationKeys {
  const toEnglish = new Map<string, Set<string>>();
  const toIrish = new Map<string, Set<string>>();
  const link = (map: Map<string, Set<string>>, from: string, to: string): unknown =>
    map.set(from, (map.get(from) ?? new Set<string>()).add(to));
  for (const entry of knowledge.index(entriesBySurname).values()) {
    const irish = entry.isIrish ? surnameKeys(knowledge, entry.surname) : undefined;
    const family = irish?.parts[0];
    if (!irish || !family) continue;
    for (const { surname } of entry.translations) {
      const [english] = surnameKeys(knowledge, surname).parts;
      if (!english) continue;
      // English drops and resumes the prefix freely: Ó Dúill is Doyle and also O'Doyle.
      const resumed = `${family.part.irishFamily ?? ''}${english.key}`;
      const other = english.cores[0] ?? (knowledge.spelling(resumed) ? resumed : english.key);
      for (const key of [english.key, other]) {
        link(toEnglish, family.family, key);
        link(toIrish, key, family.family);
        link(toIrish, key, irish.whole);
      }
    }
  }
  return { toEnglish, toIrish };
}
