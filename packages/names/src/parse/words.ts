import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';

export interface Word {
  text: string;
  /** Bits from roles.ts. */
  roles: number;
  /** `J`, `J.` or `J.R.` */
  isInitial: boolean;
  commaAfter: boolean;
}

const IBERIAN_SURNAME = roleBits('iberian-surname');
const SPACE = 32;
const COMMA = 44;
const INITIALS = /^(?:\p{L}\.-?)+\p{L}?$/u;
// Initials spell words by accident: D.R. is no doctor and A.L. no particle. They can still be a degree.
const ROLES_OF_INITIALS = roleBits('credential', 'suffix-or-name');

/** Jean-Luc is a given name and García-Rico an Iberian surname, because their halves are. */
function rolesOfHalves(knowledge: Knowledge, text: string): number {
  const hyphen = text.indexOf('-');
  if (hyphen < 0) return 0;
  const [first, second] = [
    knowledge.roles.get(text.slice(0, hyphen)),
    knowledge.roles.get(text.slice(hyphen + 1)),
  ];
  return ((first | second) & IBERIAN_SURNAME) | (second & ANY_GIVEN ? first & ANY_GIVEN : 0);
}

export function toWord(knowledge: Knowledge, text: string): Word {
  const roles = knowledge.roles.get(text) || rolesOfHalves(knowledge, text);
  const isDotted = text.charAt(1) === '.' && INITIALS.test(text);
  const isLetter = text.length === 1 && text.toLowerCase() !== text.toUpperCase();
  return {
    text,
    roles: isDotted ? roles & ROLES_OF_INITIALS : roles,
    isInitial: isDotted || isLetter,
    commaAfter: false,
  };
}

/** "O' Neill" and "Smith - Jones" are one word each. */
function isInsideWord(text: string, start: number, space: number): boolean {
  if (text.charAt(space - 1) === "'") return space - start === 2;
  return text.startsWith(' - ', space) || (space - start > 2 && text.startsWith(' - ', space - 2));
}

/** Stage 2: splits at spaces and commas, and looks each word up. */
export function splitWords(knowledge: Knowledge, text: string): Word[] {
  const words: Word[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : SPACE;
    if (code !== SPACE && code !== COMMA) continue;
    if (code === SPACE && index > start && index < text.length && isInsideWord(text, start, index)) continue;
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

/** JK or JRR: letters that cannot be a name, and so are initials. */
export const isRunOfInitials = (text: string): boolean => /^[B-DF-HJ-NP-TV-XZ]{2,3}$/i.test(text);

/** Each forename or initial on its own: "Jean-Luc J.R." and "Jean Luc JR" both give four. */
export function splitForenames(text: string): string[] {
  return text
    .split(/[ .-]/)
    .flatMap((word) => (isInCapitals(word) && isRunOfInitials(word) ? [...word] : word || []));
}

export const hasLowerCase = (text: string): boolean => text !== text.toUpperCase();
export const hasUpperCase = (text: string): boolean => text !== text.toLowerCase();
export const isInCapitals = (text: string): boolean => !hasLowerCase(text) && hasUpperCase(text);
export const hasFada = (text: string): boolean => /[ÁÉÍÓÚáéíóú]/.test(text);
