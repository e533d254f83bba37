import { repairText } from '@litesets/clean';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isFields, parseAny, trimFields } from '../parse/fields.ts';
import { isJoiner, namesOthers } from '../parse/note-words.ts';
import { assemble, chooseSpan } from '../parse/parse.ts';
import { textOf } from '../parse/pieces.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, joinWords, splitWords, type Word } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import type { Name, NameFields, ParsedPeople, ParseOptions } from '../types.ts';
import { parseEach, trimPart } from './couples.ts';
import { groupSegments } from './group-segments.ts';
import { isOrganisation } from './organisation.ts';
import { isPlaceholder } from './placeholder.ts';
import { segmentsOf } from './split-people.ts';

const CONJUNCTION = roleBits('conjunction');
const ORGANISATION = fieldBits('organisation');

function mayBeSeveral({ words, pieces }: Trimmed): boolean {
  const divides = (word: Word): boolean =>
    (word.hasPunctuation && /[&+/]/.test(word.text)) ||
    (words.length > 2 && (isJoiner(word) || has(word, CONJUNCTION))) ||
    (word.commaAfter && words.length > 3);
  return (
    words.some(divides) ||
    pieces.some(
      ({ part, text }) => part === 'note' || /[ &+/]/.test(text) || (part === 'suffix' && words.length > 2),
    )
  );
}

/** Fields as one text that reads the same. */
function asText({ title, given, middle, surname, suffix }: NameFields): string {
  const join = (...parts: unknown[]): string =>
    parts.filter((part) => part && typeof part === 'string').join(' ');
  return given && surname
    ? `${surname}, ${join(title, given, middle, suffix)}`
    : join(title, given, middle, surname, suffix);
}

/** Hanley & Breen is a firm, because a surname stands alone in it with no given name or title. */
function isFirm(names: Trimmed[]): boolean {
  const isPersonal = ({ words, pieces }: Trimmed): boolean =>
    textOf(pieces, 'title') !== '' || words.some((word) => word.isInitial || has(word, ANY_GIVEN));
  const bare = names.filter((name) => name.words.length === 1 && !isPersonal(name));
  if (names.some(({ pieces }) => textOf(pieces, 'title'))) return false;
  if (!names.some(isPersonal)) return bare.some((name) => name === names.at(-1) || name.words[0]?.isSurname);
  const allSingle = names.every(({ words }) => words.length === 1);
  if (
    allSingle &&
    names.some(({ pieces }) => textOf(pieces, 'suffix')) &&
    names.every(({ words }) => words[0]?.isSurname)
  )
    return true;
  return bare.some((name) => name.words[0]?.isSurname && (allSingle || name === names.at(-1)));
}

/** The name of each person in the text, where it holds more than one. */
function severalIn(knowledge: Knowledge, text: string, isInFields: boolean): Trimmed[] | undefined {
  const segments = segmentsOf(knowledge, text);
  // Fields have said where the surname is, so commas alone do not divide them.
  if (!segments.some(({ isLoose }, index) => index > 0 && !(isInFields && isLoose))) return undefined;
  const texts = groupSegments(knowledge, text, segments);
  if (texts.length < 2) return undefined;
  return texts.flatMap((one) => {
    const trimmed = trimPart(knowledge, one);
    return textOf(trimmed.pieces, 'title') === '' &&
      isPlaceholder(knowledge, one, trimmed) &&
      !isOrganisation(knowledge, trimmed)
      ? []
      : trimmed;
  });
}

export function parsePeople(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedPeople {
  const isInFields = isFields(name);
  const trimmed = isInFields ? trimFields(knowledge, name) : trim(knowledge, checkText(name));
  const text = isInFields ? joinWords(trimmed.words) : name;
  const isWholeOrganisation =
    (knowledge.fieldWords.get(text) & ORGANISATION) !== 0 && trimmed.words.length > 1;
  const several = mayBeSeveral(trimmed)
    ? severalIn(knowledge, repairText(isInFields ? asText(name) : name), isInFields)
    : undefined;
  if (isPlaceholder(knowledge, text, trimmed) && !several?.some(({ words }) => words.length > 0))
    return { kind: 'placeholder', people: [] };
  if (
    isWholeOrganisation ||
    (isOrganisation(knowledge, trimmed) &&
      (several?.some((one) => isOrganisation(knowledge, one) || one.words.length === 1) ?? true)) ||
    (several && isFirm(several))
  )
    return { kind: 'organisation', people: [] };
  if (several?.length) return { kind: 'people', people: parseEach(knowledge, several, options) };
  const person = isInFields
    ? parseAny(knowledge, name)
    : assemble(knowledge, trimmed, chooseSpan(knowledge, trimmed, options));
  const hasOthers = person.note !== undefined && namesOthers(splitWords(knowledge, person.note), 0);
  return { kind: hasOthers ? 'people' : 'person', people: [person] };
}
