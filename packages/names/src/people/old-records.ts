// What old registers and valuations have in place of a given name or a surname.
import { hasTerm, type Knowledge } from '../lexicon/knowledge.ts';
import { has, is, splitWords, type Word } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';

const SMALL_WORD = fieldBits('small-word');
const TITLE_LINK = roleBits('title-link');
const POSSESSIVE = /['’]s?$/i;
const DITTO_MARK = /^[-–— ]*(?:["“”„″〃]|''|,,)[-–— "“”]*$/;

/** "James' executors" or "Reps. of James": the given names of the dead person, and the word for who acts for them. */
export function splitEstate(
  knowledge: Knowledge,
  given: string,
): { given: string; note: string } | undefined {
  const words = splitWords(knowledge, given);
  const [first, last] = [words[0], words.at(-1)];
  const isEstate = (word: Word | undefined): word is Word =>
    word !== undefined && word.fieldRoles !== 0 && hasTerm(knowledge, 'estate', word.text);
  if (isEstate(first) && (first === last || is(words[1], SMALL_WORD))) {
    const name = words.slice(1).find((word) => !is(word, SMALL_WORD) && !has(word, TITLE_LINK));
    return { given: name ? given.slice(name.start) : '', note: given.slice(0, name?.start).trim() };
  }
  if (!isEstate(last)) return undefined;
  const owner = given.slice(0, last.start).replace(/[ ,]+$/, '');
  // A Sales Representative is no estate.
  const isOwner = POSSESSIVE.test(owner) || first?.isInitial || has(first, ANY_GIVEN);
  return isOwner ? { given: owner.replace(POSSESSIVE, ''), note: given.slice(last.start) } : undefined;
}

/** Whether a cell stands for the one above it. Do is a surname too, unless it has a full stop. */
export function dittoKind(knowledge: Knowledge, cell: string): 'ditto' | 'perhaps' | undefined {
  if (DITTO_MARK.test(cell)) return 'ditto';
  // Keys have no accents, and Đỗ is never ditto.
  if (!/^[a-z]+\.?$/i.test(cell)) return undefined;
  if (hasTerm(knowledge, 'ditto', cell)) return 'ditto';
  if (!hasTerm(knowledge, 'ditto-or-name', cell)) return undefined;
  return cell.endsWith('.') ? 'ditto' : 'perhaps';
}
