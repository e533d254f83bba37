import { codeAt, foldUnit, MANY_UNITS } from '@litesets/clean';
import { hasLowerCase } from '../letters.ts';
import { endingBits, hasEnding } from '../lexicon/endings.ts';
import { mixFirst, mixSecond } from '../lexicon/key-table.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import type { ParsedName } from '../types.ts';
import { attachedLength, withoutMark } from './attached-particle.ts';

// Most names are "[title] given [middle] surname [generation]" with nothing to decide. This reads those
// in one pass with no Word objects, and declines anything else. It adds no rule of its own: a property
// test holds it to the answers of the stages in parse.ts, which are the place to change behaviour.

const TITLE = roleBits('title');
const GENERATION = roleBits('generation');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const MIDDLE_NAME = ANY_GIVEN | roleBits('surname');
const PATRONYM = endingBits('patronym', 'feminine-patronym');
const SLAVIC = endingBits('slavic-surname');
const SPACE = 32;
const APOSTROPHE = 39;
const DOT = 46;

/** Two Iberian surnames need the first to be one, or to be unknown and the second to be one. */
function mayBeDoubleSurname(knowledge: Knowledge, middle: string, surname: string): boolean {
  const evidence = knowledge.evidence.get(middle);
  return (
    (evidence & IBERIAN_SURNAME) !== 0 ||
    (!(evidence & MIDDLE_NAME) && (knowledge.evidence.get(surname) & IBERIAN_SURNAME) !== 0)
  );
}

function finish(
  knowledge: Knowledge,
  title: string,
  given: string,
  middle: string,
  surname: string,
  suffix: string,
): ParsedName | undefined {
  if (surname.length < 3 || hasEnding(knowledge, surname, PATRONYM)) return undefined;
  if (
    middle === ''
      ? hasEnding(knowledge, given, SLAVIC)
      : middle.length > 1 &&
        codeAt(middle, 1) !== DOT &&
        (hasEnding(knowledge, middle, PATRONYM) || mayBeDoubleSurname(knowledge, middle, surname))
  )
    return undefined;
  const length = attachedLength(knowledge, surname);
  const particle = length === 0 ? '' : surname.slice(0, length);
  const core = length === 0 ? surname : withoutMark(surname.slice(length));
  return { title, given, middle, patronym: '', surname, particle, core, suffix, nickname: '' };
}

export function parseOrdinaryName(knowledge: Knowledge, name: string): ParsedName | undefined {
  const { vocabulary } = knowledge;
  const length = name.length;
  let title = '';
  let given = '';
  let middle = '';
  let surname = '';
  let suffix = '';
  // Bit 1: a word ends in a small letter. Bit 2: one ends in a capital.
  let cases = 0;
  for (let index = 0; index < length; index++) {
    const start = index;
    let first = 0;
    let second = 0;
    let code = 0;
    let lastLetter = 0;
    for (; index < length; index++) {
      const previous = code;
      code = codeAt(name, index);
      const unit =
        (code | 32) > 96 && (code | 32) < 123 ? code & ~32 : code > 0xbf && code < 0x152 ? foldUnit(code) : 0;
      if (unit > MANY_UNITS && previous !== DOT) {
        first = mixFirst(first, unit);
        second = mixSecond(second, unit);
        lastLetter = code;
      } else if (code === SPACE) break;
      else if ((code !== DOT && code !== APOSTROPHE) || previous !== lastLetter || index === start)
        return undefined;
    }
    if (index === start || index === length - 1 || codeAt(name, index - 1) === APOSTROPHE || suffix !== '')
      return undefined;
    if (index - start > 2 || (index - start === 2 && codeAt(name, start + 1) !== DOT))
      cases |=
        lastLetter > 0x5a && (lastLetter < 0x7b || hasLowerCase(String.fromCharCode(lastLetter))) ? 1 : 2;
    const word = name.slice(start, index);
    const roles = vocabulary.getHashed(first, second);
    if (roles === 0 || (index - start === 2 && codeAt(name, start + 1) === DOT)) {
      if (middle !== '') return undefined;
      if (given === '') given = word;
      else {
        middle = surname;
        surname = word;
      }
    } else if (roles === TITLE && start === 0) title = word;
    else if (roles & GENERATION && surname !== '') suffix = word;
    else return undefined;
  }
  return cases === 3 ? undefined : finish(knowledge, title, given, middle, surname, suffix);
}
