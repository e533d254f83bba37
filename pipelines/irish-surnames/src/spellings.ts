import { foldKey } from '@litesets/clean';
import { formsOf, formsWithPrefix, type IrishPrefix, splitIrish } from '@litesets/names/irish-grammar';
import type { Spelling } from './spelling.ts';

/** The other ways to write a surname: Mc for Mac, a woman's forms, Ua for Ó. */
export function otherSpellings(prefixes: IrishPrefix[], { surname, particle, language }: Spelling): string[] {
  if (language === 'en') {
    const twin = { Mc: 'Mac', Mac: 'Mc' }[particle];
    return twin ? [foldKey(twin + surname.slice(particle.length))] : [];
  }
  if (language === 'gd') return particle ? [foldKey(`Nic${surname.slice(particle.length)}`)] : [];
  const split = splitIrish(prefixes, surname);
  if (!split) return Object.values(formsOf(prefixes, surname)).map(foldKey);
  const stem = split.stem.replace(/^h(?=\p{Lu})/u, '');
  const family = prefixes.filter((prefix) => prefix.family === split.prefix.family);
  // Mag stands only before a vowel, fh, l, n or r, but Mac can replace it anywhere.
  const usable = family.filter(
    (prefix) =>
      prefix === split.prefix || prefix.male === prefix.family || split.prefix.mutation === 'h-before-vowel',
  );
  const forms = usable.flatMap((prefix) => Object.values(formsWithPrefix(prefix, stem, true)));
  return [...forms, `${particle} ${stem}`].map(foldKey);
}
