import { entriesBySurname } from '../lexicon/entries.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { surnameKeys } from './surname-keys.ts';

type Links = Map<string, Set<string>>;

export interface TranslationKeys {
  /** From an Irish family key to the keys of its English forms. */
  toEnglish: Links;
  /** Between the keys of either language, both ways. */
  linked: Links;
}

function link(links: Links, from: string, to: string): void {
  links.set(from, (links.get(from) ?? new Set<string>()).add(to));
}

export function translationKeys(knowledge: Knowledge): TranslationKeys {
  const toEnglish: Links = new Map();
  const linked: Links = new Map();
  for (const entry of knowledge.index(entriesBySurname).values()) {
    const irish = entry.isIrish ? surnameKeys(knowledge, entry.surname) : undefined;
    const head = irish?.parts[0];
    if (!irish || !head) continue;
    for (const english of entry.translations.flatMap(
      ({ surname }) => surnameKeys(knowledge, surname).parts,
    )) {
      // English drops and resumes the prefix freely: Ó Dúill is Doyle and also O'Doyle.
      const resumed = `${head.part.irishFamily ?? ''}${english.key}`;
      for (const key of [
        english.key,
        english.cores[0] ?? (knowledge.spelling(resumed) ? resumed : english.key),
      ]) {
        if (irish.parts.length === 1) link(toEnglish, head.family, key);
        for (const irishKey of irish.parts.length === 1 ? [head.family, irish.whole] : [irish.whole]) {
          link(linked, key, irishKey);
          link(linked, irishKey, key);
        }
      }
    }
  }
  return { toEnglish, linked };
}
