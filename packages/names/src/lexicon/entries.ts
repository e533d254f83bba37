import { foldKey } from '@litesets/clean';
import type { Knowledge } from './knowledge.ts';
import type { LexiconTables } from './lexicon.ts';

/** A surname as the dataset lists it. */
export interface Entry {
  surname: string;
  particle: string;
  isIrish: boolean;
  /** False for a name that is listed only as a form of another. */
  isKnown: boolean;
  /** Infinity for a name that the census does not list. */
  censusRank: number;
  sources: string[];
  /** Its forms in the other language, the usual and the better attested ones first. */
  translations: Entry[];
}

type Link = LexiconTables['translations'];

function linkedEntries(knowledge: Knowledge): Record<'known' | 'unknown', Map<string, Entry>> {
  const known = new Map<string, Entry>();
  for (const [surname, particle, language, rank, sources] of knowledge.rows('surnames')) {
    known.set(surname, {
      surname,
      particle,
      isIrish: language === 'ga',
      isKnown: true,
      censusRank: Number(rank) || Infinity,
      sources: JSON.parse(sources),
      translations: [],
    });
  }
  const unknown = new Map<string, Entry>();
  const entryOf = (surname: string, isIrish: boolean): Entry => {
    const entry = known.get(surname) ??
      unknown.get(surname.toUpperCase()) ?? {
        surname,
        particle: '',
        isIrish,
        isKnown: false,
        censusRank: Infinity,
        sources: [],
        translations: [],
      };
    if (!entry.isKnown) unknown.set(surname.toUpperCase(), entry);
    return entry;
  };
  const links = [...knowledge.rows('translations'), ...knowledge.rows('equivalents')];
  const usualFirst = (a: Link, b: Link): number => Number(b[2]) - Number(a[2]);
  const attestedFirst = (a: Link, b: Link): number => Number(b[3]) - Number(a[3]);
  for (const [irish, english] of links.sort((a, b) => usualFirst(a, b) || attestedFirst(a, b)))
    entryOf(english, false).translations.push(entryOf(irish, true));
  // `usual` speaks for the English name: a rare one has its usual Irish form too.
  for (const [irish, english] of links.sort((a, b) => attestedFirst(a, b) || usualFirst(a, b)))
    entryOf(irish, true).translations.push(entryOf(english, false));
  return { known, unknown };
}

/** The known Gaelic surnames. */
export const entriesBySurname = (knowledge: Knowledge): Map<string, Entry> =>
  knowledge.index(linkedEntries).known;

/** Names such as Jackson, which have a form in the other language and are not known as Gaelic. By their capitals. */
export const equivalentEntries = (knowledge: Knowledge): Map<string, Entry> =>
  knowledge.index(linkedEntries).unknown;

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
