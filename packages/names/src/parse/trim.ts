import { isPlainText, repairText } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { fieldBits, roleBits } from '../roles.ts';
import { BRACKETED, classify, takeAsides } from './asides.ts';
import { splitUnspaced } from './east-asian.ts';
import { takeMisplaced } from './misplaced.ts';
import { findNote } from './notes.ts';
import { type Piece, take } from './pieces.ts';
import { separate } from './run-together.ts';
import { countSuffixes } from './suffixes.ts';
import { countTitles } from './titles.ts';
import { hasShapeOfLetters } from './unlisted-letters.ts';
import { splitWords, type Word } from './words.ts';

const AFFIX = roleBits('title', 'title-or-name', 'title-link', 'generation', 'credential', 'suffix-or-name');
const NO_NAME = fieldBits('office', 'note-opener', 'birth-marker', 'joiner', 'small-word');

/** The words of a name itself, and the pieces that stood around them. */
export interface Trimmed {
  words: Word[];
  /** In the order in which they stood. */
  pieces: Piece[];
}

export const inOrder = (pieces: Piece[]): Piece[] => pieces.sort((a, b) => a.start - b.start);

/**
 * Moves all from `position` on to a note. Asides inside it stay in it, except a suffix or a birth surname.
 * `outside` is the text with spaces in place of its asides.
 */
export function takeNote(
  knowledge: Knowledge,
  text: string,
  outside: string,
  position: number,
  pieces: Piece[],
): void {
  // Where brackets or quotes held the whole name, `outside` is shorter, and ends before the closing one.
  let note = text.slice(position, outside.length);
  for (const piece of pieces.splice(0)) {
    const at = piece.start - position;
    if (at >= 0 && piece.part !== 'suffix' && piece.part !== 'birthSurname') continue;
    if (at >= 0)
      note = note.slice(0, at) + note.slice(at).replace(BRACKETED, (aside) => ' '.repeat(aside.length));
    pieces.push(piece);
  }
  const rest = note.replace(/^[ |—•;/-]+/, '');
  const start = position + note.length - rest.length;
  note = rest.replace(/ +/g, ' ').trim();
  if (note === '') return;
  // "Colm Hanley - Jnr"
  const piece = classify(knowledge, note);
  if (piece.part === 'suffix') {
    const words = splitWords(knowledge, rest, start);
    take(words, 0, words.length, 'suffix', pieces);
  } else
    pieces.push(piece.part === 'birthSurname' ? { ...piece, start } : { part: 'note', text: note, start });
}

/** Word by word where brackets held one of them, so that "BA (Hons) MSc" keeps its order. */
function takeSuffixes(words: Word[], start: number, pieces: Piece[]): void {
  if (start === words.length) return;
  if (!pieces.some(({ part }) => part === 'suffix')) take(words, start, words.length, 'suffix', pieces);
  while (words.length > start) take(words, words.length - 1, words.length, 'suffix', pieces);
}

const isAscii = (word: Word): boolean => word.isAscii;

/** Most names give the stages below nothing to look at, and passing them by takes a third off `parseName`. */
function areAllNames(words: readonly Word[]): boolean {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    if (word.roles & AFFIX || word.fieldRoles & NO_NAME || word.hasSign) return false;
    // Lt-Col, and the halves of "Ph. D." or "O Carm".
    if (
      word.hasPunctuation
        ? word.text.includes('-') || (index > 1 && word.text.endsWith('.'))
        : index > 1 && word.isInitial
    )
      return false;
    if (word.commaAfter ? words.length > 2 : index > 1 && word.isIrregular && hasShapeOfLetters(word))
      return false;
  }
  return true;
}

/** Stages 1 to 3: takes away all that is not given names and surname. */
export function trim(knowledge: Knowledge, name: string): Trimmed {
  const pieces: Piece[] = [];
  let words = splitWords(knowledge, name);
  let text = name;
  let rest = name;
  if (!words.every(isAscii) && !isPlainText(name)) {
    text = repairText(name);
    rest = takeAsides(knowledge, text, pieces);
    words = splitWords(knowledge, rest);
  }
  if (areAllNames(words)) return { words: splitUnspaced(knowledge, words), pieces };
  let titles = countTitles(knowledge, words);
  const note = findNote(knowledge, words, titles);
  if (note > 0) {
    takeNote(knowledge, text, rest, note, pieces);
    words = splitWords(knowledge, rest.slice(0, note));
  }
  const separated = separate(knowledge, words, titles);
  if (note > 0 || separated !== words) titles = countTitles(knowledge, separated);
  words = separated;
  takeSuffixes(words, words.length - countSuffixes(knowledge, words, titles), pieces);
  take(words, 0, titles, 'title', pieces);
  takeMisplaced(knowledge, words, pieces);
  return { words: splitUnspaced(knowledge, words), pieces: pieces.length > 1 ? inOrder(pieces) : pieces };
}
