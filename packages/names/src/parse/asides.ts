import { isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { isBirthMarker, isJoiner, isNoName, opensNote } from './note-words.ts';
import type { Piece } from './pieces.ts';
import { isGeneration } from './suffixes.ts';
import { has, is, splitWords, type Word } from './words.ts';

const CREDENTIAL = roleBits('credential');
const SUFFIX_OR_NAME = roleBits('suffix-or-name');
const TITLE = roleBits('title');
const OFFICE = fieldBits('office');
const SURE_TITLE = fieldBits('sure-title');

// A single quote counts only at the edges of words, so that D'Arcy O'Hanlon and van 't Hoff have no nickname.
const QUOTED =
  /["“„«](?<quoted>[^"“”„«»]{1,100})["”“»]|(?<=^| )'(?![a-z] )(?<single>[^ '](?:[^']|'(?=\p{L})){0,60})'(?=$|[ ,])/u;
export const BRACKETED = /\((?<round>[^()]{1,100})\)|\[(?<square>[^[\]]{1,100})\]|<(?<angle>[^<>]{1,100})>/u;
const ADDRESS = /(?<![^ ,;])(?:[^ ,;@()<>"]{0,64}@|https?:\/\/|www\.)[^ ,;()<>"]+/u;
const EMOJI = /[\p{ExtPict}\p{RI}](?:[\p{ExtPict}\p{RI}\p{EMod}\u200d]|\ufe0f)*/u;
const ASIDE = new RegExp([QUOTED, BRACKETED, ADDRESS, EMOJI].map(({ source }) => source).join('|'), 'gu');
const MAY_HAVE_ASIDE = /["“„«([<@/©®\u2100-\u2bff\ud83c-\ud83e]|(?:^| )'|www/;

/** JP and PJ in brackets are more often what someone is called than what they hold. */
function isSuffix(word: Word): boolean {
  if (isGeneration(word) || has(word, CREDENTIAL)) return true;
  return has(word, SUFFIX_OR_NAME) && isInCapitals(word.text) && !word.text.includes('J');
}

/** What the text of an aside or a note is. */
export function classify(knowledge: Knowledge, text: string): Omit<Piece, 'start'> {
  const words = splitWords(knowledge, text);
  const [first, second] = words;
  if (second && isBirthMarker(first, second)) return { part: 'birthSurname', text: text.slice(second.start) };
  if (!first) return { part: 'note', text };
  if (words.every(isSuffix)) return { part: 'suffix', text };
  if (
    words.every(
      (word) => has(word, TITLE) && !is(word, OFFICE) && (is(word, SURE_TITLE) || !has(word, ANY_GIVEN)),
    )
  )
    return { part: 'title', text };
  const isNote =
    /[\d@/:]|^\P{L}+$/u.test(text) ||
    isJoiner(first) ||
    words.some((word) => isNoName(word) || opensNote(knowledge, word));
  return { part: isNote ? 'note' : 'nickname', text };
}

/**
 * Stage 1: takes out what stands in quotes or brackets, and addresses and emoji. Spaces stand in their
 * place, so that every word keeps its position.
 */
export function takeAsides(knowledge: Knowledge, text: string, pieces: Piece[]): string {
  if (!MAY_HAVE_ASIDE.test(text)) return text;
  const found: Piece[] = [];
  let rest = '';
  for (const { 0: whole, index: start, groups = {} } of text.matchAll(ASIDE)) {
    const quoted = (groups.quoted ?? groups.single)?.trim();
    const inner = (groups.round ?? groups.square ?? groups.angle)?.trim();
    if (quoted) found.push({ part: 'nickname', text: quoted, start });
    else if (inner) found.push({ ...classify(knowledge, inner), start });
    else if ((quoted ?? inner) === undefined) found.push({ part: 'note', text: whole, start });
    rest += text.slice(rest.length, start) + ' '.repeat(whole.length);
  }
  rest += text.slice(rest.length);
  if (rest.trim() !== '' || found.length === 0) {
    pieces.push(...found);
    return rest;
  }
  // Quotes around the whole name are only packaging.
  const name = found.find(({ part }) => part === 'nickname') ?? (found[0] as Piece);
  pieces.push(...found.filter((piece) => piece !== name));
  const end = found[found.indexOf(name) + 1]?.start ?? text.length;
  const start = text.lastIndexOf(name.text, end - name.text.length);
  return ' '.repeat(start) + name.text;
}
