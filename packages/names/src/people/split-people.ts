import { hasLowerCase, hasUpperCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { takeAsides } from '../parse/asides.ts';
import { isJoiner, namesOthers, opensNote } from '../parse/note-words.ts';
import { has, isOnlyGiven, splitWords, toWord, type Word } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';

const PARTICLE = roleBits('particle');
const LINK = roleBits('particle-link');
const CONJUNCTION = roleBits('conjunction');
const TITLE = roleBits('title');
const SIGNS = /[;&+|]|(?<= )\/(?= )/g;
const SLASHED_PAIR = /(?<![\p{L}.])([\p{L}.]{2,})\/([\p{L}.]{2,})/gu;

/** The text between two separators. */
export interface Segment {
  start: number;
  end: number;
  /** Only a comma or a bar stands before it, which may as well be inside one person's name. */
  isLoose: boolean;
}

/** "Mr/Mrs" and "Declan/Orla" name two, and "she/her" and "HANLEY/COLM" do not. */
function isSlashedCouple(knowledge: Knowledge, pair: string): boolean {
  const [left, right] = pair.split('/').map((half) => toWord(knowledge, half));
  if (!has(right, ANY_GIVEN | TITLE) || opensNote(knowledge, toWord(knowledge, pair))) return false;
  return hasLowerCase(pair) || isOnlyGiven(left) || has(left, TITLE);
}

/** The words of `text` outside its asides, with each sign as a word of its own, at the same positions. */
function wordsAndSigns(knowledge: Knowledge, text: string): Word[] {
  const rest = takeAsides(knowledge, text, []).replace(SLASHED_PAIR, (pair) =>
    isSlashedCouple(knowledge, pair) ? pair.replace('/', '&') : pair,
  );
  const signs = Array.from(rest.matchAll(SIGNS), (sign) => splitWords(knowledge, sign[0], sign.index));
  return [...splitWords(knowledge, rest.replace(SIGNS, ' ')), ...signs.flat()].sort(
    (a, b) => a.start - b.start,
  );
}

function joinsPeople(words: readonly Word[], index: number): boolean {
  const [previous, word, next] = [words[index - 1], words[index] as Word, words[index + 1]];
  if (/^[;/|]$/.test(word.text)) return true;
  if (!previous || !next || word.commaAfter) return false;
  // Juan y María, but not Ortega y Gasset.
  if (has(word, CONJUNCTION))
    return (
      index === 1 &&
      !hasUpperCase(word.text) &&
      hasUpperCase(next.text) &&
      has(previous, ANY_GIVEN) &&
      has(next, ANY_GIVEN)
    );
  // Agus and Or are given names too.
  if (has(word, ANY_GIVEN) && hasUpperCase(word.text) && hasLowerCase(word.text)) return false;
  if (!isJoiner(word) || namesOthers(words, index) || /^\d/.test(next.text)) return false;
  // von und zu
  return !(has(word, LINK) && has(previous, PARTICLE));
}

/** Cuts repaired text at each comma, semicolon and joining word that is outside brackets and before any c/o. */
export function segmentsOf(knowledge: Knowledge, text: string): Segment[] {
  const words = wordsAndSigns(knowledge, text);
  const segments: Segment[] = [];
  let open: Segment = { start: 0, end: text.length, isLoose: false };
  const cut = (end: number, start: number, isLoose: boolean): void => {
    const isEmpty = text.slice(open.start, end).trim() === '';
    if (!isEmpty) segments.push({ ...open, end });
    open = { start, end: text.length, isLoose: isLoose && (!isEmpty || open.isLoose) };
  };
  for (const [index, word] of words.entries()) {
    if (index > 0 && word.text.length < 4 && word.hasPunctuation && opensNote(knowledge, word)) break;
    const end = word.start + word.text.length;
    if (joinsPeople(words, index)) cut(word.start, end, word.text === '|');
    else if (word.commaAfter) {
      const comma = text.lastIndexOf(',', words[index + 1]?.start);
      if (comma >= end) cut(comma, comma + 1, true);
    }
  }
  cut(text.length, text.length, false);
  return segments;
}
