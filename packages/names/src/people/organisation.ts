import { foldKey } from '@litesets/clean';
import { isInCapitals } from '../letters.ts';
import { endingBits, hasEnding } from '../lexicon/endings.ts';
import { type Knowledge, termsByRole } from '../lexicon/knowledge.ts';
import { isSyllabic } from '../parse/east-asian.ts';
import { isJoiner } from '../parse/note-words.ts';
import { byCapitals } from '../parse/order.ts';
import { textOf } from '../parse/pieces.ts';
import { titleHas } from '../parse/titles.ts';
import type { Trimmed } from '../parse/trim.ts';
import { has, is, isName, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';

const LEGAL_FORM = fieldBits('legal-form');
const ORGANISATION = fieldBits('organisation');
const ALSO_A_NAME = fieldBits('organisation-or-name');
const COMMON_WORD = fieldBits('common-word');
const SMALL_WORD = fieldBits('small-word');
const ACRONYM = fieldBits('acronym');
const SURE_TITLE = fieldBits('sure-title');
const LEADS = fieldBits('leading-surname');
const RARE_SURNAME = roleBits('other-surname');
const ANY_TELLING = LEGAL_FORM | ORGANISATION | ALSO_A_NAME | COMMON_WORD;
const TRADE_ENDING = endingBits('trade-word');
/** A digit, a possessive, a web address or letters such as B&Q. */
const SHAPE_OF_NO_NAME = /\d|\p{L}{2}'[sS]$|[sS]'$|\.(?:com|net|org|ie)$|^\p{L}{1,2}&\p{L}{1,2}$/iu;

// Each word weighs for an organisation, and a given name or a title weighs against.
const HINT = 1;
const ENOUGH = 2;
const SURE = 9;

function weighListed(word: Word, previous: Word | undefined): number {
  // Nearly every word is a rare surname somewhere.
  const isRareName = word.evidence === RARE_SURNAME;
  if (is(word, LEGAL_FORM)) return isRareName ? ENOUGH + HINT : isName(word) ? HINT : SURE;
  if (word.isInitial) return 0;
  if (is(word, ORGANISATION)) return isRareName ? ENOUGH + HINT : isName(word) ? ENOUGH : SURE;
  // "& Co" and a final AG or SA outweigh a given name.
  if (is(word, ALSO_A_NAME))
    return previous && (isJoiner(previous) || (is(word, ACRONYM) && !has(previous, ANY_GIVEN)))
      ? ENOUGH + HINT
      : ENOUGH;
  if (is(word, COMMON_WORD)) return isName(word) || word.text.length < 5 ? HINT : ENOUGH;
  if (isName(word) || isJoiner(word)) return 0;
  if (is(word, SMALL_WORD)) return word.roles !== 0 && word.text.length < 3 ? 0 : ENOUGH;
  return is(word, ACRONYM) && isInCapitals(word.text) ? (word.text.length > 2 ? ENOUGH : HINT) : 0;
}

function weighUnlisted(knowledge: Knowledge, word: Word): number {
  const { text, hasPunctuation } = word;
  if (
    (hasPunctuation || word.hasSign || (word.isIrregular && /\d/.test(text))) &&
    SHAPE_OF_NO_NAME.test(text)
  )
    return ENOUGH;
  if (!hasPunctuation)
    return text.length > 6 && hasEnding(knowledge, text, TRADE_ENDING) && !isName(word) ? ENOUGH : 0;
  const isTelling = (half: string): boolean =>
    half.length > 2 &&
    (knowledge.fieldWords.get(half) & (ORGANISATION | LEGAL_FORM)) !== 0 &&
    !knowledge.evidence.get(half);
  return /[-/.&]/.test(text) && text.split(/[-/.&]/).some(isTelling) ? SURE : 0;
}

/** Ballyduff, but not Kilbride or Dunne, which are surnames too. */
function isPlace(knowledge: Knowledge, word: Word): boolean {
  const key = foldKey(word.text);
  const openers = knowledge.index(termsByRole).get('place-opener')?.keys() ?? [];
  return !isName(word) && [...openers].some((opener) => key.startsWith(opener));
}

/** How much the text looks like a person's name. Below 0 where it has not even a given name. */
function weighAgainst(knowledge: Knowledge, { words, pieces }: Trimmed): number {
  const marked = byCapitals(words);
  const first = words[wordsBeforeComma(words) || (marked?.start === 0 ? marked.end : 0)] as Word;
  const givenNames = words.filter((word) => has(word, ANY_GIVEN));
  if (titleHas(knowledge, textOf(pieces, 'title'), SURE_TITLE)) return ENOUGH;
  // Soo Jin Park
  const isEastAsian = [words[0], words.at(-1)].some((word) => is(word, LEADS));
  if (
    isEastAsian &&
    words.length < 4 &&
    words.every((word) => is(word, LEADS) || (isSyllabic(knowledge, word) && !is(word, ANY_TELLING)))
  )
    return ENOUGH;
  if (words.length > 2 && givenNames.filter((word) => !is(word, ANY_TELLING)).length > 1) return ENOUGH;
  if (first.isInitial || has(first, ANY_GIVEN)) {
    const isAllNames = words.every(
      (word) =>
        isName(word) && (!is(word, ORGANISATION) || (words.length === 2 && word.evidence === RARE_SURNAME)),
    );
    return isAllNames || is(first, ANY_TELLING) ? ENOUGH : HINT;
  }
  if (words.length === 1) return isName(first) ? HINT : 0;
  // The AB of Murphy AB is initials.
  if (words.length === 2)
    return first.isSurname && words[1]?.text.length === 2 && is(words[1], ACRONYM | LEGAL_FORM) ? SURE : 0;
  return givenNames.length > 0 || words.some((word) => word.isInitial) ? 0 : -HINT;
}

/** Ballyduff Church is one, and Charlotte Church is not. */
export function isOrganisation(knowledge: Knowledge, trimmed: Trimmed): boolean {
  const { words } = trimmed;
  let weight = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    weight +=
      (word.fieldRoles !== 0 && weighListed(word, words[index - 1])) || weighUnlisted(knowledge, word);
  }
  if (weight === 0) return false;
  if (words.length > 1 && isPlace(knowledge, words[0] as Word)) weight += HINT;
  // An organisation's name mostly ends in its telling word, and a person's in a surname.
  if (words.length > 1 && !is(words.at(-1), ANY_TELLING) && words.at(-1)?.isSurname) weight -= HINT;
  return weight - weighAgainst(knowledge, trimmed) >= ENOUGH;
}

/** Someone filled in both a given name and a surname, so it takes a legal form, an acronym or two sure words to overrule them. */
export function isOrganisationInFields(knowledge: Knowledge, trimmed: Trimmed): boolean {
  const { words } = trimmed;
  const sure = words.filter((word) => is(word, LEGAL_FORM | ORGANISATION) && !word.isInitial);
  const isPlain =
    words.length > 2
      ? sure.length > 0
      : sure.length > 1 || sure.some((word) => is(word, LEGAL_FORM | ACRONYM));
  return isPlain && isOrganisation(knowledge, trimmed);
}
