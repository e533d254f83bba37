import { foldKey, repairText } from '@litesets/clean';
import { formsOf, type IrishPrefix, splitIrish } from '@litesets/names/irish-grammar';

export interface Spelling {
  surname: string;
  particle: string;
  language: 'en' | 'ga' | 'gd';
}

export const coreOf = ({ surname, particle }: Spelling): string =>
  surname.slice(particle.length).replace(/^[' ]/, '');
export const fadasIn = (text: string): number => text.replace(/[^ÁÉÍÓÚáéíóú]/g, '').length;

/** Nothing this long is a surname, and it is not worth repairing to find that out. */
const clean = (text: string): string => (text.length > 200 ? '' : repairText(text));
const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
const hasOneCase = (text: string): boolean => text === text.toLowerCase() || text === text.toUpperCase();

/**
 * Reads an anglicised surname. Mac followed by a small letter is a prefix only where `macIsPrefix`
 * says so, because Mackenzie and Machado look alike.
 */
export function readEnglish(written: string, macIsPrefix = false): Spelling | undefined {
  const text = clean(written);
  const [, mark, rest = ''] = /^(O' ?|O |Mc ?|M' ?|Mac |Fitz ?)([a-z]{2,})$/i.exec(text) ?? [];
  if (!mark) {
    if (!/^[A-Z][A-Za-z]{2,}$/.test(text)) return undefined;
    return {
      surname: text,
      particle: /^Mac[A-Z]/.test(text) || (macIsPrefix && text.startsWith('Mac')) ? 'Mac' : '',
      language: 'en',
    };
  }
  const particle = capitalise(mark.replace(/^M'/i, 'Mc').replace(/[' ]/g, ''));
  const core = particle === 'Fitz' ? rest.toLowerCase() : hasOneCase(rest) ? capitalise(rest) : rest;
  return { surname: `${particle}${particle === 'O' ? "'" : ''}${core}`, particle, language: 'en' };
}

/** Reads an Irish-language surname in any gender, and gives the man's form. */
export function readIrish(prefixes: readonly IrishPrefix[], written: string): Spelling | undefined {
  const text = clean(written)
    .replace(/^[OÓ]' ?/, 'Ó ')
    // Older spelling gives a prefixed h a capital or a hyphen, and hyphenates a compound.
    .replace(/(?<=^Ó )(?:H|h-)([aeiouáéíóúAEIOUÁÉÍÓÚ])(?=\p{Ll})/u, (_, vowel) => `h${vowel.toUpperCase()}`)
    .replace(/(?<=\p{Ll})-\p{L}/gu, (joint) => joint.slice(1).toLowerCase());
  if (!/^[A-Za-zÁÉÍÓÚáéíóú]+(?: [A-Za-zÁÉÍÓÚáéíóú]+){0,4}$/.test(text) || foldKey(text).length < 3)
    return undefined;
  const split = splitIrish(prefixes, text);
  return { surname: formsOf(prefixes, text).male, particle: split?.prefix.male ?? '', language: 'ga' };
}

/** For a list that mixes both languages: a fada, a mutation or an Irish ending shows an Irish form. */
export function looksIrish(written: string): boolean {
  const text = clean(written);
  return /[ÁÉÍÓÚáéíóú]|^O[' ]+h[AEIOU]/.test(text) || /^O .*(?:[bdm]h|aigh$|aoi)/.test(text);
}
