import { codeAt, foldUnit, MANY_UNITS, NO_UNIT } from '@litesets/clean';
import { mixFirst, mixSecond } from '../lexicon/key-table.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_EVIDENCE, ANY_GIVEN, roleBits } from '../roles.ts';

const IBERIAN_SURNAME = roleBits('iberian-surname');
// Initials spell words by accident: D.R. is no doctor and A.L. no particle. They can still be a degree.
const ROLES_OF_INITIALS = roleBits('credential', 'suffix-or-name');
const initialsPattern = (): RegExp => /^(?:\p{L}\.-?)+\p{L}?$/u;
const END = 0;
const SPACE = 32;
const APOSTROPHE = 39;
const COMMA = 44;
const HYPHEN = 45;
const DOT = 46;

const PUNCTUATION = 1;
const IRREGULAR = 2;
const UNHASHABLE = 4;
const NOT_LOOKED_UP = -1;

// The fields are only declared, because V8 initialises class fields far more slowly than a constructor does.
export class Word {
  declare readonly text: string;
  /** Where it starts in the text that was split. */
  declare readonly start: number;
  /** Its vocabulary roles, as bits from roles.ts. Ask `has` for the evidence. */
  declare readonly roles: number;
  /** `J`, `J.` or `J.R.` */
  declare readonly isInitial: boolean;
  /** It has a character that is neither a letter nor a digit. */
  declare readonly hasPunctuation: boolean;
  /** It has a capital, an accent or a letter without case after its first character. Most words have not. */
  declare readonly isIrregular: boolean;
  declare commaAfter: boolean;
  declare private readonly knowledge: Knowledge;
  declare private evidenceBits: number;

  constructor(knowledge: Knowledge, text: string, start: number, roles: number, shape: number) {
    this.text = text;
    this.start = start;
    this.hasPunctuation = (shape & PUNCTUATION) !== 0;
    this.isIrregular = (shape & IRREGULAR) !== 0;
    const isDotted =
      this.hasPunctuation &&
      codeAt(text, 1) === DOT &&
      (text.length === 2 ? foldUnit(codeAt(text, 0)) > 64 : initialsPattern().test(text));
    this.roles = isDotted ? roles & ROLES_OF_INITIALS : roles;
    this.isInitial = isDotted || (text.length === 1 && text.toLowerCase() !== text.toUpperCase());
    this.commaAfter = false;
    this.knowledge = knowledge;
    this.evidenceBits = isDotted ? 0 : NOT_LOOKED_UP;
  }

  get evidence(): number {
    if (this.evidenceBits === NOT_LOOKED_UP)
      this.evidenceBits = this.knowledge.evidence.get(this.text) || this.evidenceOfHalves();
    return this.evidenceBits;
  }

  /** Jean-Luc is a given name and García-Rico an Iberian surname, because their halves are. */
  private evidenceOfHalves(): number {
    const hyphen = this.hasPunctuation ? this.text.indexOf('-') : -1;
    if (hyphen < 0) return 0;
    const first = this.knowledge.evidence.get(this.text.slice(0, hyphen));
    const second = this.knowledge.evidence.get(this.text.slice(hyphen + 1));
    return ((first | second) & IBERIAN_SURNAME) | (second & ANY_GIVEN ? first & ANY_GIVEN : 0);
  }
}

/** Whether the word has any of the roles. */
export function has(word: Word | undefined, roles: number): boolean {
  return (
    word !== undefined &&
    ((word.roles & roles) !== 0 || ((roles & ANY_EVIDENCE) !== 0 && (word.evidence & roles) !== 0))
  );
}

/** "O' Neill" and "Smith - Jones" are one word each. */
function isInsideWord(text: string, start: number, space: number): boolean {
  if (space === start || space + 1 === text.length) return false;
  const before = codeAt(text, space - 1);
  if (before === APOSTROPHE) return space - start === 2;
  if (before === HYPHEN) return space - start > 2 && codeAt(text, space - 2) === SPACE;
  return codeAt(text, space + 1) === HYPHEN && codeAt(text, space + 2) === SPACE;
}

/** Stage 2: splits at spaces and commas. The same pass hashes each word for its lookup, and notes its shape. */
export function splitWords(knowledge: Knowledge, text: string): Word[] {
  const { vocabulary } = knowledge;
  const length = text.length;
  const words: Word[] = [];
  let start = 0;
  let first = 0;
  let second = 0;
  let shape = 0;
  for (let index = 0; index <= length; index++) {
    const code = index < length ? codeAt(text, index) : END;
    const unit = foldUnit(code);
    if (unit !== NO_UNIT) {
      if (code !== unit + 32 && (index > start || unit === MANY_UNITS))
        shape |= unit === MANY_UNITS ? IRREGULAR | UNHASHABLE : IRREGULAR;
      first = mixFirst(first, unit);
      second = mixSecond(second, unit);
    } else if (index < length && code !== COMMA && (code !== SPACE || isInsideWord(text, start, index))) {
      shape |= PUNCTUATION;
    } else {
      if (index > start) {
        const word = text.slice(start, index);
        words.push(
          new Word(
            knowledge,
            word,
            start,
            shape & UNHASHABLE ? vocabulary.get(word) : vocabulary.getHashed(first, second),
            shape,
          ),
        );
      }
      if (code === COMMA && words.length > 0) (words[words.length - 1] as Word).commaAfter = true;
      start = index + 1;
      first = second = shape = 0;
    }
  }
  return words;
}

/** Text that is known to be one word, or none. */
export function toWord(knowledge: Knowledge, text: string): Word {
  return splitWords(knowledge, text)[0] ?? new Word(knowledge, text, 0, 0, 0);
}

export function joinWords(words: readonly Word[], start = 0, end: number = words.length): string {
  if (start >= end) return '';
  let text = (words[start] as Word).text;
  for (let index = start + 1; index < end; index++) {
    text += ((words[index - 1] as Word).commaAfter ? ', ' : ' ') + (words[index] as Word).text;
  }
  return text;
}

/** How many words stand before the first comma that has words after it, or 0. */
export function wordsBeforeComma(words: readonly Word[]): number {
  for (let count = 1; count < words.length; count++) if ((words[count - 1] as Word).commaAfter) return count;
  return 0;
}
