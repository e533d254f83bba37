import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';

export interface Word {
  text: string;
  /** Bits from roles.ts. */
  roles: number;
  /** `J`, `J.` or `J.R.` */
  isInitial: boolean;
  commaAfter: boolean;
}

const SPACE = 32;
const COMMA = 44;
const INITIALS = /^(?:\p{L}\.-?)+\p{L}?$/u;
// Initials spell words by accident: D.R. is no doctor and A.L. no particle. They can still be a degree.
const ROLES_OF_INITIALS = roleBits('credential', 'suffix-or-name');

export function toWord(knowledge: Knowledge, text: string): Word {
  const roles = knowledge.roles.get(text);
  const isDotted = text.charAt(1) === '.' && INITIALS.test(text);
  const isLetter = text.length === 1 && text.toLowerCase() !== text.toUpperCase();
  return {
    text,
    roles: isDotted ? roles & ROLES_OF_INITIALS : roles,
    isInitial: isDotted || isLetter,
    commaAfter: false,
  };
}

/** Stage 2: splits at spaces and commas, and looks each word up. */
export function splitWords(knowledge: Knowledge, text: string): Word[] {
  const words: Word[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : SPACE;
    if (code !== SPACE && code !== COMMA) continue;
    if (index > start) words.push(toWord(knowledge, text.slice(start, index)));
    if (code === COMMA && words.length > 0) (words[words.length - 1] as Word).commaAfter = true;
    start = index + 1;
  }
  return words;
}

export function joinWords(words: readonly Word[], start = 0, end: number = words.length): string {
  let text = '';
  for (let index = start; index < end; index++) {
    const word = words[index] as Word;
    text += index + 1 === end ? word.text : `${word.text}${word.commaAfter ? ', ' : ' '}`;
  }
  return text;
}

export function has(word: Word | undefined, roles: number): boolean {
  return word !== undefined && (word.roles & roles) !== 0;
}

export const hasLowerCase = (text: string): boolean => text !== text.toUpperCase();
export const hasUpperCase = (text: string): boolean => text !== text.toLowerCase();
export const isInCapitals = (text: string): boolean => !hasLowerCase(text) && hasUpperCase(text);
export const hasFada = (text: string): boolean => /[ÁÉÍÓÚáéíóú]/.test(text);
