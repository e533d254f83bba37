import { foldKey, repairText } from '@litesets/clean';
import { checkText } from '@litesets/names/input';
import { splitForenames } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { parseAny } from '@litesets/names/parse/fields';
import { countTitles } from '@litesets/names/parse/titles';
import { splitWords } from '@litesets/names/parse/words';
import { surnameParts } from '@litesets/names/surname-parts';
import type { Name } from '@litesets/names/types';
import { addTo } from '../grouping.ts';
import { foldArabic } from '../names/arabic.ts';

/** The ways to start typing at one word of a name. Each runs on to the end of the given names or the surname. */
type Starts = string[];

const keyOf = (text: string): string => foldArabic(foldKey(text));

/** "van der Heide" gives VANDERHEIDE, DERHEIDE and HEIDE, so that spaces need not be typed. */
function startsOf(words: string[]): Starts[] {
  const keys = words.map(keyOf).filter(Boolean);
  return keys.map((_, index) => {
    const key = keys.slice(index).join('');
    const isPrefix = /^MA?C$/.test(keys[index] as string) && index + 1 < keys.length;
    return isPrefix ? [key.replace(/^MA?C/, 'MC'), key.replace(/^MA?C/, 'MAC')] : [key];
  });
}

function startsOfName(knowledge: Knowledge, name: Name): Starts[] {
  const { given, middle, patronym, nickname, surname, birthSurname = '' } = parseAny(knowledge, name);
  const wordsOf = (text: string): string[] =>
    surnameParts(knowledge, text).flatMap(({ particle, core }) => [...particle.split(' '), core]);
  return [
    splitForenames(`${given} ${middle} ${patronym}`),
    splitForenames(nickname),
    wordsOf(surname),
    wordsOf(birthSurname),
  ].flatMap(startsOf);
}

/** Each typed word needs a word of its own, or "Mary M" would find every Mary. The longest choose first. */
function fits(typed: string[], words: Starts[]): boolean {
  const free = [...words];
  return typed.every((key) => {
    const at = free.findIndex((starts) => starts.some((start) => start.startsWith(key)));
    return at >= 0 && free.splice(at, 1).length > 0;
  });
}

/** Finds records by the first letters of their words. It knows each by its position. */
export class PrefixIndex {
  readonly #knowledge: Knowledge;
  readonly #words: Starts[][] = [];
  /** By the first letter of a word, and by its first two. */
  readonly #positionsByOpening = new Map<string, number[]>();

  constructor(knowledge: Knowledge) {
    this.#knowledge = knowledge;
  }

  add(name: Name, position: number): void {
    const words = startsOfName(this.#knowledge, name);
    this.#words[position] = words;
    for (const opening of new Set(words.flat().flatMap((start) => [start.slice(0, 1), start.slice(0, 2)])))
      addTo(this.#positionsByOpening, opening, position);
  }

  /** In the order in which they were added. */
  *search(text: string): Generator<number> {
    const words = splitWords(this.#knowledge, repairText(checkText(text)));
    const typed = words
      .slice(countTitles(this.#knowledge, words))
      .flatMap((word) => word.text.split(/[-.]/))
      .map(keyOf)
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    for (const position of this.#positionsByOpening.get(typed[0]?.slice(0, 2) ?? '') ?? [])
      if (fits(typed, this.#words[position] as Starts[])) yield position;
  }
}
