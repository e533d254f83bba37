import { repairText } from '@litesets/clean';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { fieldBits, roleBits } from '../roles.ts';
import type { Name, NameFields, ParsedName, ParseOptions } from '../types.ts';
import { takeAsides } from './asides.ts';
import { takeBirthSurname } from './misplaced.ts';
import { findNote } from './notes.ts';
import { assemble, parseName } from './parse.ts';
import { type Piece, take } from './pieces.ts';
import { separate } from './run-together.ts';
import { countSuffixes, isGeneration } from './suffixes.ts';
import { countTitles } from './titles.ts';
import { inOrder, type Trimmed, takeNote } from './trim.ts';
import type { Span } from './words.ts';
import { has, is, isName, splitWords, type Word } from './words.ts';

const GENERATION = roleBits('generation');
const CREDENTIAL = roleBits('credential');
const TITLE_OR_NAME = roleBits('title-or-name');
const PARTICLE = roleBits('particle', 'particle-link');
const SURE_TITLE = fieldBits('sure-title');

export function isFields(name: Name): name is NameFields {
  if (typeof name !== 'object' || name === null || Array.isArray(name)) return false;
  if (typeof name.surname === 'string') return true;
  const problem =
    name.surname === undefined
      ? 'has none'
      : `has ${name.surname === null ? 'null' : `a ${typeof name.surname}`}`;
  throw new TypeError(
    `A name must be a string, or fields with a \`surname\` that is a string, and this object ${problem}. Where the surname is unknown, pass surname: ''.`,
  );
}

function isParsed(name: NameFields): name is ParsedName {
  return 'core' in name && 'patronym' in name;
}

/** A row that is passed as a name may use these keys for something else, such as a title that is null. */
const optional = (value: unknown): string => (typeof value === 'string' ? repairText(checkText(value)) : '');

function trimForenames(knowledge: Knowledge, fields: NameFields, hasSurname: boolean): Trimmed {
  const pieces: Piece[] = [];
  const [given, middle] = [repairText(checkText(fields.given ?? '')), optional(fields.middle)];
  const text = given && middle ? `${given} ${middle}` : given || middle;
  const words = separate(knowledge, splitWords(knowledge, takeAsides(knowledge, text, pieces)), Infinity);
  const own = middle ? words.filter(({ start }) => start < given.length) : words;
  // Beside a column of titles or of middle names, Prince is what he is called.
  const isCalled = own.length === 1 && has(own[0], TITLE_OR_NAME) && Boolean(middle || fields.title);
  take(
    words,
    0,
    isCalled ? 0 : countTitles(knowledge, own, 0, hasSurname || own.length < words.length),
    'title',
    pieces,
  );
  const last = words.at(-1);
  if (words.length > 1 && last && (last.text.length > 2 || /[a-z]|I/.test(last.text))) {
    const part = has(last, GENERATION) ? 'suffix' : is(last, SURE_TITLE) && 'title';
    if (part) take(words, words.length - 1, words.length, part, pieces);
  }
  if (words.length > 0) (words.at(-1) as Word).commaAfter = false;
  return { words, pieces: inOrder(pieces) };
}

const isSureSuffix = (word: Word | undefined): boolean =>
  has(word, GENERATION) || (has(word, CREDENTIAL) && !isName(word));

/** The caller says that all of this is the surname, so only what cannot be a part of one is taken. */
function trimSurname(knowledge: Knowledge, text: string, given: Word[]): Trimmed {
  let pieces: Piece[] = [];
  let rest = takeAsides(knowledge, text, pieces);
  if (pieces.some(({ part }) => part === 'nickname')) [rest, pieces] = [text, []];
  let words = splitWords(knowledge, rest);
  if (!rest.includes(' ') && !rest.includes(',')) return { words, pieces };
  const lead = given.filter((word) => !word.hasPunctuation).slice(0, 1);
  const note = findNote(knowledge, [...lead, ...words], 0);
  if (note > (words[0]?.start ?? 0)) {
    takeNote(knowledge, text, rest, note, pieces);
    words = splitWords(knowledge, rest.slice(0, note));
  }
  let end = Math.max(1, words.length - countSuffixes(knowledge, [...lead, ...words], 0));
  while (
    end < words.length &&
    !words[end]?.isIrregular &&
    !isSureSuffix(words[end]) &&
    !isGeneration(words[end])
  )
    end++;
  while (end > 1 && isSureSuffix(words[end - 1]) && !has(words[end - 2], PARTICLE)) end--;
  take(words, end, words.length, 'suffix', pieces);
  takeBirthSurname(words, pieces, given.length);
  return { words, pieces: inOrder(pieces) };
}

/** A name in fields, trimmed, with the span of its surname. */
export function trimFields(knowledge: Knowledge, fields: NameFields): Trimmed & { span: Span } {
  const text = repairText(checkText(fields.surname));
  const forenames = trimForenames(knowledge, fields, text !== '');
  const surname = trimSurname(knowledge, text, forenames.words);
  const pieces = [...forenames.pieces, ...surname.pieces];
  const [title, suffix] = [optional(fields.title), optional(fields.suffix)];
  if (title) pieces.unshift({ part: 'title', text: title, start: 0 });
  if (suffix) pieces.push({ part: 'suffix', text: suffix, start: 0 });
  const words = [...forenames.words, ...surname.words];
  return { words, pieces, span: { start: forenames.words.length, end: words.length, reason: '' } };
}

/** Parses text, or takes the caller's word for where the surname is. What is parsed already is not parsed again. */
export function parseAny(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedName {
  if (!isFields(name)) return parseName(knowledge, name, options);
  if (isParsed(name)) return name;
  const trimmed = trimFields(knowledge, name);
  return assemble(knowledge, trimmed, trimmed.span);
}

/** The surname that a name is filed under, and its forenames. A single name is filed under itself. */
export function filingParts({ given, middle, patronym, surname }: ParsedName): {
  surname: string;
  forenames: string;
} {
  const others = middle && patronym ? `${middle} ${patronym}` : middle || patronym;
  if (surname === '') return { surname: given, forenames: others };
  return { surname, forenames: others ? `${given} ${others}` : given };
}
