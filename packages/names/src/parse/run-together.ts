import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { isCompoundTitle } from './titles.ts';
import { has, isName, isOnlyGiven, splitWords, toWord, type Word } from './words.ts';

const TITLE = roleBits('title', 'title-or-name', 'title-link');
/** The pieces of Dr.P.J.Hanley: a word and its dot, a run of initials, and the rest. */
const DOTTED_PIECES = /\p{L}{2,}\.|(?:\p{L}\.-?)+(?:\p{L}$)?|.+/gu;

/** Dr.Colm and P.J.Hanley are two words each. St.John and B.Tech are one. */
function dottedPieces(knowledge: Knowledge, word: Word, isEarly: boolean): string[] | undefined {
  if (
    word.roles !== 0 ||
    word.isInitial ||
    !/^\p{L}+\.[^@]+$/u.test(word.text) ||
    isCompoundTitle(knowledge, word.text)
  )
    return undefined;
  const pieces = word.text.match(DOTTED_PIECES) ?? [];
  const words = pieces.map((piece) => toWord(knowledge, piece));
  const last = words.pop();
  const isJoined =
    words.every((piece) => piece.isInitial || has(piece, TITLE)) && /^\p{L}/u.test(last?.text ?? '');
  return isJoined && (isEarly || isName(last)) ? pieces : undefined;
}

/** Airlines write HANLEY/COLM MR. */
function isTicketName(knowledge: Knowledge, { text }: Word): boolean {
  if (!text.includes('/')) return false;
  const [surname, given, more] = text.split('/').map((half) => toWord(knowledge, half));
  return (
    !more &&
    /^[^a-z]{2,}\/[^a-z]{2,}$/.test(text) &&
    has(given, ANY_GIVEN) &&
    surname?.roles === 0 &&
    !isOnlyGiven(surname)
  );
}

/** Divides words that were typed with no space between them. */
export function separate(knowledge: Knowledge, words: Word[], titles: number): Word[] {
  if (!words.some((word) => word.hasSign)) return words;
  return words.flatMap((word, index) => {
    if (!word.hasSign) return word;
    const comma = word.commaAfter ? ',' : '';
    if (index === 0 && isTicketName(knowledge, word))
      return splitWords(knowledge, word.text.replace('/', ',') + comma, word.start);
    const pieces = dottedPieces(knowledge, word, index < titles + 2);
    if (!pieces) return word;
    let start = word.start;
    return pieces.flatMap((piece, position) => {
      start += piece.length;
      return splitWords(
        knowledge,
        piece + (position === pieces.length - 1 ? comma : ''),
        start - piece.length,
      );
    });
  });
}
