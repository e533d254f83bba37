import { foldKey } from '@litesets/clean';
import { type LevelName, step } from '../levels.ts';
import type { Step } from '../steps.ts';

// Stored keys depend on these tables, so they are not left to a library's next version.
// biome-ignore format: a table
const CYRILLIC: Readonly<Record<string, string>> = {
  А: 'A', Б: 'B', В: 'V', Г: 'G', Ґ: 'G', Д: 'D', Ђ: 'DJ', Ѓ: 'GJ', Е: 'E', Є: 'YE', Ж: 'ZH', З: 'Z', Ѕ: 'DZ',
  И: 'I', І: 'I', Ї: 'YI', Й: 'Y', Ј: 'J', К: 'K', Ќ: 'KJ', Л: 'L', Љ: 'LJ', М: 'M', Н: 'N', Њ: 'NJ', О: 'O',
  П: 'P', Р: 'R', С: 'S', Т: 'T', Ћ: 'C', У: 'U', Ў: 'U', Ф: 'F', Х: 'KH', Ц: 'TS', Ч: 'CH', Џ: 'DZ', Ш: 'SH',
  Щ: 'SHCH', Ъ: '', Ы: 'Y', Ь: '', Э: 'E', Ю: 'YU', Я: 'YA',
};
const UMLAUTS: Readonly<Record<string, string>> = { Ä: 'AE', Ö: 'OE', Ü: 'UE', Ø: 'OE', Å: 'AA' };
const ANY_CYRILLIC = /[\u0400-\u045f\u0490]/g;

export const isCyrillic = (text: string): boolean => text.search(ANY_CYRILLIC) >= 0;

/** The key of a word in Latin letters. One with an umlaut has a second: KUBLER and KUEBLER. */
export function latinKeys(word: string): string[] {
  const key = foldKey(word).replace(ANY_CYRILLIC, (letter) => CYRILLIC[letter] ?? letter);
  const spelledOut = word.replace(/[äöüøå]/gi, (letter) => UMLAUTS[letter.toUpperCase()] ?? letter);
  return spelledOut === word ? [key] : [key, foldKey(spelledOut)];
}

interface Written {
  text: string;
  isCyrillic: boolean;
}

export function alike(a: Written, b: Written, level: LevelName): Step {
  const how = a.isCyrillic === b.isCyrillic ? 'sound alike' : 'are alike in Latin letters';
  return step(level, `${a.text} and ${b.text} ${how}`);
}
