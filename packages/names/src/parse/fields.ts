import { repairText } from '@litesets/clean';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import type { Name, NameFields, ParsedName, ParseOptions } from '../types.ts';
import { countTitles } from './affixes.ts';
import { takeNickname } from './nickname.ts';
import { assemble, parseName } from './parse.ts';
import { has, joinWords, splitWords } from './words.ts';

export function isFields(name: Name): name is NameFields {
  return typeof name === 'object' && typeof name?.surname === 'string';
}

function isParsed(name: NameFields): name is ParsedName {
  return 'core' in name && 'patronym' in name;
}

function parseFields(knowledge: Knowledge, fields: NameFields): ParsedName {
  const { rest, nickname } = takeNickname(repairText(checkText(fields.given ?? '')));
  const forenames = splitWords(knowledge, rest);
  const surname = splitWords(knowledge, repairText(checkText(fields.surname)));
  const title = joinWords(forenames.splice(0, countTitles([...forenames, ...surname.slice(0, 1)])));
  const suffix =
    surname.length > 1 && has(surname.at(-1), roleBits('generation', 'credential'))
      ? joinWords(surname.splice(-1))
      : '';
  const words = [...forenames, ...surname];
  return assemble(
    knowledge,
    { title, words, suffix, nickname },
    { start: forenames.length, end: words.length, reason: '' },
  );
}

/** Parses text, or takes the caller's word for where the surname is. What is parsed already is not parsed again. */
export function parseAny(knowledge: Knowledge, name: Name, options?: ParseOptions): ParsedName {
  if (!isFields(name)) return parseName(knowledge, name, options);
  return isParsed(name) ? name : parseFields(knowledge, name);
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
