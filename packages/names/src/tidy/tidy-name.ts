import { repairText } from '@litesets/clean';
import { properCase } from '../casing/proper-case.ts';
import { checkText } from '../input.ts';
import { hasLowerCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { leadsByCustom } from '../natural-order.ts';
import { isFields } from '../parse/fields.ts';
import { isBirthMarker, namesOthers } from '../parse/note-words.ts';
import { assemble, chooseSpan } from '../parse/parse.ts';
import { trim } from '../parse/trim.ts';
import { has, splitWords } from '../parse/words.ts';
import { parsePeople } from '../people/parse-people.ts';
import { ANY_GIVEN } from '../roles.ts';
import type { Name, NameFields, ParsedName, ParseOptions } from '../types.ts';
import { restorePrefixes } from './restore-prefixes.ts';
import { tidyParts } from './tidy-parts.ts';

const joinParts = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

/** Mac Miller is read as a surname alone, but Mac may be what he is called. */
function mayBeWholeName(knowledge: Knowledge, { title, given, surname }: ParsedName): boolean {
  const [first, second] = splitWords(knowledge, surname);
  return title === '' && given === '' && has(first, ANY_GIVEN) && second?.isSurname === true;
}

/** Mends the person's surnames where they stand in the text. */
function restoreSurnames(knowledge: Knowledge, text: string, person: ParsedName): string {
  if (mayBeWholeName(knowledge, person)) return text;
  // The D of AOIFE D ARCY was read as an initial. Whether an O is one, the parser has judged already.
  const initial = /(?:^| )([^O ])$/iu.exec(person.middle || person.given)?.[1];
  const withInitial = joinParts(initial, person.surname);
  let result = text;
  for (const surname of [
    text.includes(withInitial) ? withInitial : person.surname,
    person.birthSurname ?? '',
  ]) {
    const start = result.startsWith(`${surname},`) ? 0 : result.lastIndexOf(surname);
    if (start >= 0)
      result =
        result.slice(0, start) + restorePrefixes(knowledge, surname) + result.slice(start + surname.length);
  }
  return result;
}

/** "née Breen", with the writer's own word for née. */
function birthName(knowledge: Knowledge, text: string, birthSurname: string): string {
  const words = splitWords(knowledge, text.replace(/[()[\]]/g, ' '));
  return joinParts(words.find((word, index) => isBirthMarker(word, words[index + 1]))?.text, birthSurname);
}

/** Text whose parts already stand in their natural order keeps its own punctuation. */
function inNaturalOrder(knowledge: Knowledge, text: string, options?: ParseOptions): string {
  const trimmed = trim(knowledge, text);
  const { words, pieces } = trimmed;
  const span = chooseSpan(knowledge, trimmed, options);
  const isSurnameFirst = span.start === 0 && span.end < words.length;
  const staysFirst = isSurnameFirst && leadsByCustom(knowledge, words, span);
  const hasLateTitle = pieces.some(
    ({ part, start }) => part === 'title' && start > (words[0]?.start ?? Infinity),
  );
  const isInOrder = !isSurnameFirst || (staysFirst && !words[span.end - 1]?.commaAfter);
  if (isInOrder && !hasLateTitle) return text;

  const name = assemble(knowledge, trimmed, span);
  const { nickname, birthSurname, note } = name;
  const forenames = joinParts(name.given, name.middle, name.patronym, nickname && `"${nickname}"`);
  // Moved to the end, a short surname in capitals would pass for letters after the name.
  const surname = hasLowerCase(forenames) ? properCase(knowledge, name.surname) : name.surname;
  const isCompany = note !== undefined && namesOthers(splitWords(knowledge, note), 0);
  return joinParts(
    name.title,
    staysFirst ? joinParts(surname, forenames) : joinParts(forenames, surname),
    name.suffix,
    birthSurname && `(${birthName(knowledge, text, birthSurname)})`,
    note && (isCompany ? note : `(${note})`),
  );
}

function tidyFields(knowledge: Knowledge, fields: NameFields & { patronym?: string }): string {
  const { title, given, middle, patronym, surname, suffix } = fields;
  const parts = tidyParts(knowledge, { title, given, middle: joinParts(middle, patronym), surname, suffix });
  return joinParts(parts.title, parts.given, parts.middle, parts.surname, parts.suffix);
}

/** The name as one would put it on an envelope. */
export function tidyName(knowledge: Knowledge, name: Name, options?: ParseOptions): string {
  if (isFields(name)) return tidyFields(knowledge, name);
  const text = repairText(checkText(name));
  const { kind, people } = parsePeople(knowledge, text, options);
  if (kind === 'placeholder') return text;
  if (kind === 'organisation') return properCase(knowledge, text, true);
  const restored = people.reduce((sofar, person) => restoreSurnames(knowledge, sofar, person), text);
  return properCase(knowledge, people.length > 1 ? restored : inNaturalOrder(knowledge, restored, options));
}
