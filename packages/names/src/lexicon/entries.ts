import { foldKey } from '@litesets/clean';
import type { Knowledge } from './knowledge.ts';

/** A surname as the dataset lists it. */
export interface Entry {
  surname: string;
  particle: string;
  isIrish: boolean;
  /** Infinity for a name that the census does not list. */
  censusRank: number;
  sources: string[];
  /** Its forms in the other language, the usual ones first. */
  translations: Entry[];
}

export function entriesBySurname(knowledge: Knowledge): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [surname, particle, language, rank, sources] of knowledge.rows('surnames')) {
    entries.set(surname, {
      surname,
      particle,
      isIrish: language === 'ga',
      censusRank: Number(rank) || Infinity,
      sources: JSON.parse(sources),
      translations: [],
    });
  }
  for (const [irishName, englishName] of knowledge
    .rows('translations')
    .sort((a, b) => Number(b[2]) - Number(a[2]))) {
    const [irish, english] = [entries.get(irishName), entries.get(englishName)];
    if (!irish || !english) continue;
    irish.translations.push(english);
    english.translations.push(irish);
  }
  return entries;
}

/** The entries that a key is a spelling of; one that is spelt just so comes first. */
export function entriesByKey(knowledge: Knowledge): Map<string, Entry[]> {
  const entries = knowledge.index(entriesBySurname);
  const byKey = new Map<string, Entry[]>();
  const add = (key: string, entry: Entry | undefined): unknown =>
    entry && byKey.set(key, [...(byKey.get(key) ?? []), entry]);
  for (const entry of entries.values()) add(foldKey(entry.surname), entry);
  for (const [key, surname] of knowledge.rows('spellings')) add(key, entries.get(surname));
  return byKey;
}
