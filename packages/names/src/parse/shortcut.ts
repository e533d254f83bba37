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
const ENDS_SMALL = 1;
const ENDS_CAPITAL = 2;

/** The folded form of a Latin letter that needs no repair, or else 0. */
function plainLetter(code: number): number {
  if ((code | 32) > 96 && (code | 32) < 123) return code & ~32;
  const unit = code > 0xbf && code < 0x152 ? foldUnit(code) : 0;
  return unit > MANY_UNITS ? unit : 0;
}

function caseOf(letter: number): number {
  return letter > 0x5a && (letter < 0x7b || hasLowerCase(String.fromCharCode(letter)))
    ? ENDS_SMALL
    : ENDS_CAPITAL;
}

/** Whether there may be a patronym, a swapped Slavic name or two Iberian surnames. */
function needsDeciding(knowledge: Knowledge, given: string, middle: string, surname: string): boolean {
  if (surname.length < 3 || hasEnding(knowledge, surname, PATRONYM)) return true;
  if (middle === '') return hasEnding(knowledge, given, SLAVIC);
  if (middle.length === 1 || codeAt(middle, 1) === DOT) return false;
  const evidence = knowledge.evidence.get(middle);
  if (evidence & IBERIAN_SURNAME || hasEnding(knowledge, middle, PATRONYM)) return true;
  return !(evidence & MIDDLE_NAME) && (knowledge.evidence.get(surname) & IBERIAN_SURNAME) !== 0;
}

function toParsed(
  knowledge: Knowledge,
  title: string,
  given: string,
  middle: string,
  surname: string,
  suffix: string,
): ParsedName {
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
      const unit = plainLetter(code);
      if (unit !== 0 && previous !== DOT) {
        first = mixFirst(first, unit);
        second = mixSecond(second, unit);
        lastLetter = code;
      } else if (code === SPACE) break;
      else if ((code !== DOT && code !== APOSTROPHE) || previous !== lastLetter || index === start)
        return undefined;
    }
    if (index === start || index === length - 1 || codeAt(name, index - 1) === APOSTROPHE || suffix !== '')
      return undefined;
    const isInitial = index - start === 2 && codeAt(name, start + 1) === DOT;
    if (index - start > 1 && !isInitial) cases |= caseOf(lastLetter);
    const word = name.slice(start, index);
    const roles = isInitial ? 0 : vocabulary.getHashed(first, second);
    if (roles === 0) {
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
  if (cases === (ENDS_SMALL | ENDS_CAPITAL) || needsDeciding(knowledge, given, middle, surname))
    return undefined;
  return toParsed(knowledge, title, given, middle, surname, suffix);
}
