import { foldUnit } from '@litesets/clean';
import { hasLowerCase, hasUpperCase } from '../letters.ts';
import type { KeyTable } from '../lexicon/key-table.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, fieldBits, roleBits } from '../roles.ts';

const IBERIAN_SURNAME = roleBits('iberian-surname');
// Initials spell words by accident: D.R. is no doctor and A.L. no particle. They can still be a degree.
const ROLES_OF_INITIALS = roleBits('credential', 'suffix-or-name');
const DOTTED_GENERATION = fieldBits('dotted-generation');
const JUNIOR_OR_SENIOR = fieldBits('junior', 'senior');
const GENERATION = roleBits('generation');
const INITIALS = /^(?:\p{L}\.-?)+\p{L}?$/u;
const NOT_LOOKED_UP = -1;

/** The bits of a word's shape. */
export const PUNCTUATION = 1;
export const IRREGULAR = 2;
export const UNHASHABLE = 4;
export const SIGN = 8;
export const BEYOND_ASCII = 16;

// One of these is made for every word, and V8 initialises class fields more slowly than a constructor does.
export class Word {
  declare readonly text: string;
  /** Where it starts in the text that was split. */
  declare readonly start: number;
  /** Its vocabulary roles, as bits from roles.ts. Ask `has` for the evidence. */
  declare readonly roles: number;
  /** Its field roles. Ask `is`. */
  declare readonly fieldRoles: number;
  /** `J`, `J.` or `J.R.` */
  declare readonly isInitial: boolean;
  declare commaAfter: boolean;
  declare private readonly knowledge: Knowledge;
  declare private readonly shape: number;
  declare private readonly first: number;
  declare private readonly second: number;
  declare private evidenceBits: number;

  constructor(knowledge: Knowledge, text: string, start: number, shape = 0, first = 0, second = 0) {
    this.knowledge = knowledge;
    this.text = text;
    this.commaAfter = false;
    this.start = start;
    this.shape = shape;
    this.first = first;
    this.second = second;
    const isDotted =
      this.hasPunctuation &&
      text[1] === '.' &&
      (text.length === 2 ? foldUnit(text.charCodeAt(0)) > 64 : INITIALS.test(text));
    this.fieldRoles = this.flagsIn(knowledge.fieldWords);
    this.roles =
      this.fieldRoles === 0 ? 0 : this.flagsIn(knowledge.vocabulary) & (isDotted ? ROLES_OF_INITIALS : -1);
    // Jun and Sen are names, and generations only with their dot.
    if (this.fieldRoles & DOTTED_GENERATION) {
      if (text.endsWith('.')) this.roles |= GENERATION;
      else this.fieldRoles &= ~JUNIOR_OR_SENIOR;
    }
    this.isInitial = isDotted || (text.length === 1 && (hasUpperCase(text) || hasLowerCase(text)));
    this.evidenceBits = isDotted ? 0 : NOT_LOOKED_UP;
  }

  /** It has a character that is neither a letter nor a digit. */
  get hasPunctuation(): boolean {
    return (this.shape & PUNCTUATION) !== 0;
  }

  /** It opens with a digit, or has punctuation that O'Neill, Jean-Luc and Dr. have not. */
  get hasSign(): boolean {
    return (this.shape & SIGN) !== 0 || this.text.charCodeAt(0) < 65;
  }

  /** Letters from A to Z and digits, which never need repair. */
  get isAscii(): boolean {
    return (this.shape & (PUNCTUATION | BEYOND_ASCII)) === 0;
  }

  /** It has a capital, an accent or a letter without case after its first character. Most words have not. */
  get isIrregular(): boolean {
    return (this.shape & IRREGULAR) !== 0;
  }

  /** Looked up only when a rule asks, which takes a quarter off `parseName`. */
  get evidence(): number {
    if (this.evidenceBits === NOT_LOOKED_UP) {
      const { evidence } = this.knowledge;
      this.evidenceBits =
        (evidence.whole ? this.flagsIn(evidence.whole) : evidence.get(this.text)) || this.evidenceOfHalves();
    }
    return this.evidenceBits;
  }

  /** Whether any list has it as a surname, the Gaelic ones included. */
  get isSurname(): boolean {
    return (this.evidence & ANY_SURNAME) !== 0 || this.knowledge.spelling(this.text) !== 0;
  }

  private flagsIn(table: KeyTable): number {
    return this.shape & UNHASHABLE ? table.get(this.text) : table.getHashed(this.first, this.second);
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
