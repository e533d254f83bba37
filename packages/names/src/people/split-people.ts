import { hasUpperCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { takeAsides } from '../parse/asides.ts';
import { isJoiner, namesOthers, opensNote } from '../parse/note-words.ts';
import { has, splitWords, toWord, type Word } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';

const PARTICLE = roleBits('particle');
const LINK = roleBits('particle-link');
const CONJUNCTION = roleBits('conjunction');
const TITLE = roleBits('title');

/** The text between two separators. */
export interface Segment {
  start: number;
  end: number;
  /** Only a comma stands before it, which may as well be inside one person's name. */
  followsComma: boolean;
}

/** "Mr/Mrs" and "Declan/Orla" name two, and "s/o" and "HANLEY/COLM" do not. */
function spaceSlashes(knowledge: Knowledge, text: string): string {
  return text.replace(/(?<![\p{L}.])[\p{L}.]{2,}\/[\p{L}.]{2,}/gu, (pair) => {
    const [left, right] = pair.split('/').map((half) => toWord(knowledge, half)) as [Word, Word];
    const isTwo =
      has(right, ANY_GIVEN | TITLE) &&
      !opensNote(knowledge, toWord(knowledge, pair)) &&
      (/\p{Ll}/u.test(pair) || (!left.isSurname && has(left, ANY_GIVEN | TITLE)));
    return isTwo ? pair.replace('/', ';') : pair;
  });
}

function joinsPeople(words: readonly Word[], index: number): boolean {
  const [previous, word, next] = [words[index - 1], words[index] as Word, words[index + 1]];
  if (!next || word.commaAfter) return false;
  if (word.text === '/' || word.text === '|') return true;
  // Juan y María, but not Ortega y Gasset.
  if (has(word, CONJUNCTION))
    return (
      index === 1 &&
      !hasUpperCase(word.text) &&
      hasUpperCase(next.text) &&
      has(previous, ANY_GIVEN) &&
      has(next, ANY_GIVEN)
    );
  return (
    isJoiner(word) &&
    !(has(word, LINK) && has(previous, PARTICLE)) &&
    (index > 0 || word.start > 0) &&
    !namesOthers(words, index) &&
    !(word.fieldRoles & fieldBits('joiner') && has(word, ANY_GIVEN))
  );
}

/** Cuts repaired text at each comma, semicolon and joining word that is outside brackets and before any c/o. */
export function segmentsOf(knowledge: Knowledge, text: string): Segment[] {
  const rest = spaceSlashes(knowledge, takeAsides(knowledge, text, []));
  const segments: Segment[] = [{ start: 0, end: text.length, followsComma: false }];
  const cut = (end: number, start: number, followsComma: boolean): void => {
    const last = segments.at(-1) as Segment;
    if (rest.slice(last.start, end).trim() === '' && (segments.length > 1 || end === 0)) {
      if (text.slice(last.start, end).trim() === '') last.start = start;
      last.followsComma &&= followsComma;
      return;
    }
    last.end = end;
    segments.push({ start, end: text.length, followsComma });
  };
  for (const { 0: clause, index: offset } of rest.matchAll(/[^;&+]+|./g)) {
    if (/^[;&+]$/.test(clause)) {
      const [, ...after] = splitWords(knowledge, `& ${rest.slice(offset + 1, offset + 40)}`);
      if (
        clause === ';' ||
        !(namesOthers([toWord(knowledge, '&'), ...after], 0) || /^\d/.test(rest.slice(offset + 1)))
      )
        cut(offset, offset + 1, false);
      continue;
    }
    const words = splitWords(knowledge, clause, offset);
    for (const [index, word] of words.entries()) {
      if (index > 0 && opensNote(knowledge, word) && word.hasPunctuation && word.text.length < 4)
        return segments;
      const end = word.start + word.text.length;
      if (joinsPeople(words, index)) cut(word.start, end, false);
      else if (word.commaAfter) cut(rest.indexOf(',', end), rest.indexOf(',', end) + 1, true);
    }
  }
  return segments.filter(({ start, end }) => text.slice(start, end).trim() !== '');
}
