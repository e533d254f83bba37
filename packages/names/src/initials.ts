import { checkChoice } from './input.ts';
import { splitForenames } from './letters.ts';
import type { Knowledge } from './lexicon/knowledge.ts';
import { filingParts, parseAny } from './parse/fields.ts';
import { has, splitWords } from './parse/words.ts';
import { roleBits } from './roles.ts';
import { surnameParts } from './surname-parts.ts';
import type { InitialsOptions, Name, ParseOptions } from './types.ts';

const firstLetter = (text: string): string => /\p{L}\p{M}*/u.exec(text)?.[0].toUpperCase() ?? '';

export function forenameInitials(knowledge: Knowledge, forenames: string): string[] {
  const isParticle = roleBits('spanish-particle', 'patronym-word');
  return splitWords(knowledge, forenames)
    .filter(
      (word, index, words) =>
        index === 0 ||
        !(
          has(word, isParticle) ||
          (has(word, roleBits('particle-link')) && has(words[index - 1], isParticle))
        ),
    )
    .flatMap(({ text }) => splitForenames(text))
    .map(firstLetter)
    .filter(Boolean);
}

export function abbreviate(knowledge: Knowledge, name: Name, options?: ParseOptions): string {
  const parsed = parseAny(knowledge, name, options);
  const { surname, forenames } = filingParts(parsed);
  return parsed.surname
    ? `${forenameInitials(knowledge, forenames).join('')} ${surname}`.trim()
    : `${surname} ${forenames}`.trim();
}

export function initials(knowledge: Knowledge, name: Name, options?: InitialsOptions): string {
  const fromCore = checkChoice('from', options?.from, ['surname', 'core']) === 'core';
  const { given, middle, patronym, surname } = parseAny(knowledge, name, options);
  const letters = surnameParts(knowledge, surname).map(({ particle, stem }, index) =>
    firstLetter(fromCore || index > 0 ? stem : particle || stem),
  );
  return [...forenameInitials(knowledge, `${given} ${middle} ${patronym}`), ...letters].join('');
}
