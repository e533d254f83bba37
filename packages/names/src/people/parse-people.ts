import { repairText } from '@litesets/clean';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isFields, trimFields } from '../parse/fields.ts';
import { isJoiner, namesOthers } from '../parse/note-words.ts';
import { assemble, chooseSpan } from '../parse/parse.ts';
import { textOf } from '../parse/pieces.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, joinWords, splitWords, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import type { FieldKind, Name, NameFields, ParsedPeople, ParseOptions } from '../types.ts';
import { parseEach, trimPart } from './couples.ts';
import { groupSegments } from './group-segments.ts';
import { splitEstate } from './old-records.ts';
import { isOrganisation, isOrganisationInFields } from './organisation.ts';
import { isPlaceholder } from './placeholder.ts';
import { segmentsOf } from './split-people.ts';

const CONJUNCTION = roleBits('conjunction');
const PHRASE = fieldBits('organisation-name');

/** A quick look for a joining word or sign, or for a comma that may stand between two whole names. */
function mayBeSeveral({ words, pieces }: Trimmed): boolean {
  if (pieces.some(({ part, text }) => part === 'note' || /[ &+/]/.test(text))) return true;
  const comma = wordsBeforeComma(words);
  return words.some((word, index) => {
    if (word.hasSign && /[&+/]/.test(word.text)) return true;
    if (words.length > 2 && (isJoiner(word) || (index === 1 && has(word, CONJUNCTION)))) return true;
    if (!word.commaAfter || index === 0 || index === words.length - 1 || words.length + pieces.length < 4)
      return false;
    return index >= comma || word.text.length < 4 || word.isInitial || words.length - comma > 1;
  });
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
  if (names.some(({ pieces }) => textOf(pieces, 'title'))) return false;
  const isPersonal = ({ words }: Trimmed): boolean =>
    words.some((word) => word.isInitial || has(word, ANY_GIVEN));
  const bare = names.filter((name) => name.words.length === 1 && !isPersonal(name));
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
      isPlaceholder(knowledge, trimmed, knowledge.fieldWords.get(one)) &&
      !isOrganisation(knowledge, trimmed)
      ? []
      : trimmed;
  });
}

const withoutPeople = (kind: FieldKind): ParsedPeople => ({ kind, people: [] });

/** "Hanley & Sons" is an organisation as a whole, and "Ann Church and Tom Hall" only seems so. */
function kindOfSeveral(knowledge: Knowledge, whole: Trimmed, names: Trimmed[]): FieldKind {
  const isImpersonal = (name: Trimmed): boolean =>
    isOrganisation(knowledge, name) || (name.words.length === 1 && !has(name.words[0], ANY_GIVEN));
  if (names.every(({ words }) => words.length === 0)) return 'placeholder';
  return isFirm(names) || (isOrganisation(knowledge, whole) && names.some(isImpersonal))
    ? 'organisation'
    : 'people';
}

/** "James' executors" beside a surname is James, with a note, so that the row is filed with his family. */
function parseEstate(
  knowledge: Knowledge,
  fields: NameFields,
  options?: ParseOptions,
): ParsedPeople | undefined {
  const estate =
    fields.surname && fields.given && splitEstate(knowledge, repairText(checkText(fields.given)));
  if (!estate) return undefined;
  const { kind, people } = parseField(knowledge, { ...fields, given: estate.given }, options);
  const noted = people.map((person) => ({
    ...person,
    note: [estate.note, person.note].filter(Boolean).join('; '),
  }));
  return noted.length > 0 ? { kind, people: noted } : undefined;
}

export function parsePeople(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedPeople {
  return (isFields(name) && parseEstate(knowledge, name, options)) || parseField(knowledge, name, options);
}

/** First decides what a field holds, and then parses it. */
function parseField(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedPeople {
  const fields = isFields(name) ? trimFields(knowledge, name) : undefined;
  const trimmed = fields ?? trim(knowledge, checkText(name));
  // Some are listed whole: "To be confirmed", "Fine Gael".
  const phraseRoles = knowledge.fieldWords.get(typeof name === 'string' ? name : joinWords(trimmed.words));
  if (isPlaceholder(knowledge, trimmed, phraseRoles)) return withoutPeople('placeholder');
  if (phraseRoles & PHRASE) return withoutPeople('organisation');
  const several =
    mayBeSeveral(trimmed) &&
    severalIn(knowledge, repairText(isFields(name) ? asText(name) : name), fields !== undefined);
  if (several) {
    const kind = kindOfSeveral(knowledge, trimmed, several);
    return kind === 'people' ? { kind, people: parseEach(knowledge, several, options) } : withoutPeople(kind);
  }
  const hasBothFields = fields && fields.span.start > 0 && fields.span.start < fields.span.end;
  if ((hasBothFields ? isOrganisationInFields : isOrganisation)(knowledge, trimmed))
    return withoutPeople('organisation');
  const person = assemble(knowledge, trimmed, fields?.span ?? chooseSpan(knowledge, trimmed, options));
  const hasOthers = person.note !== undefined && namesOthers(splitWords(knowledge, person.note), 0);
  return { kind: hasOthers ? 'people' : 'person', people: [person] };
}
