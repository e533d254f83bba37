import { repairText } from '@litesets/clean';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isFields, parseAny, trimFields } from '../parse/fields.ts';
import { isJoiner, namesOthers } from '../parse/note-words.ts';
import { assemble, chooseSpan } from '../parse/parse.ts';
import { textOf } from '../parse/pieces.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, splitWords } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import type { Name, NameFields, ParsedName, ParsedPeople, ParseOptions } from '../types.ts';
import { parseEach } from './couples.ts';
import { groupSegments } from './group-segments.ts';
import { isOrganisation } from './organisation.ts';
import { isPlaceholder } from './placeholder.ts';
import { segmentsOf } from './split-people.ts';

const CONJUNCTION = roleBits('conjunction');

function mayBeSeveral(text: string, { words, pieces }: Trimmed): boolean {
  if (words.length + pieces.length < 2) return /[;&+/]/.test(text);
  if (words.length < 3 && pieces.length === 0) return /[;&+/]/.test(text);
  return (
    words.some((word) => isJoiner(word) || has(word, CONJUNCTION) || (word.commaAfter && words.length > 3)) ||
    /[;&+/|]/.test(text) ||
    pieces.some(
      ({ part, text }) => part === 'note' || text.includes(' ') || (part === 'suffix' && words.length > 2),
    )
  );
}

/** Fields as one text that reads the same. */
function asText({ title, given, middle, surname, suffix }: NameFields): string {
  const forenames = [title, given, middle]
    .filter((text) => typeof text === 'string' && text.trim())
    .join(' ');
  return given?.trim() && surname.trim()
    ? `${surname}, ${forenames}`
    : [forenames, surname, suffix]
        .filter((text) => typeof text === 'string')
        .join(' ')
        .trim();
}

/** Hanley & Breen is a firm, because nobody in it has a given name or a title. */
function isFirm(knowledge: Knowledge, texts: string[]): boolean {
  const names = texts.map((text) => trim(knowledge, text));
  const opensWithGiven = ({ words, pieces }: Trimmed): boolean =>
    textOf(pieces, 'title') !== '' ||
    words.some(
      (word, index) =>
        word.isInitial ||
        has(word, roleBits('title')) ||
        (has(word, ANY_GIVEN) && (index === 0 || words.length > 1)),
    );
  const single = names.filter(({ words }) => words.length === 1);
  if (
    single.length === names.length &&
    names.some((name) => !opensWithGiven(name) && name.words[0]?.isSurname) &&
    !names.some(({ pieces }) => textOf(pieces, 'title'))
  )
    return true;
  const last = names.at(-1) as Trimmed;
  return (
    (last.words.length === 1 &&
      !opensWithGiven(last) &&
      (last.words[0]?.isSurname === true || !names.some(opensWithGiven))) ||
    (single.length > 0 && !names.some(opensWithGiven) && single.some(({ words }) => words[0]?.isSurname))
  );
}

function hasOthers(knowledge: Knowledge, { note }: ParsedName): boolean {
  return note !== undefined && namesOthers(splitWords(knowledge, note), 0);
}

export function parsePeople(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedPeople {
  const fields = isFields(name) ? trimFields(knowledge, name) : undefined;
  const text = isFields(name) ? asText(name) : checkText(name);
  const trimmed = fields ?? trim(knowledge, text);
  if (isPlaceholder(knowledge, text, trimmed)) return { kind: 'placeholder', people: [] };
  const isOneOrganisation = isOrganisation(knowledge, trimmed);
  if (mayBeSeveral(text, trimmed)) {
    const repaired = repairText(text);
    const segments = segmentsOf(knowledge, repaired);
    const isDivided =
      segments.length > 1 &&
      (!fields || segments.some(({ followsComma }, index) => index > 0 && !followsComma));
    const texts = isDivided ? groupSegments(knowledge, repaired, segments) : [];
    if (texts.length > 1) {
      const hasOrganisation =
        isOneOrganisation && texts.some((one) => isOrganisation(knowledge, trim(knowledge, one)));
      if (hasOrganisation || isFirm(knowledge, texts)) return { kind: 'organisation', people: [] };
      return { kind: 'people', people: parseEach(knowledge, texts, options) };
    }
  }
  if (isOneOrganisation) return { kind: 'organisation', people: [] };
  const person = fields
    ? parseAny(knowledge, name)
    : assemble(knowledge, trimmed, chooseSpan(knowledge, trimmed, options));
  return { kind: hasOthers(knowledge, person) ? 'people' : 'person', people: [person] };
}
