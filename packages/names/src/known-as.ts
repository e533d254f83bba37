import { repairText } from '@litesets/clean';
import type { Knowledge } from './lexicon/knowledge.ts';
import { expandM } from './parse/attached-particle.ts';
import { ANY_GIVEN, ANY_SURNAME } from './roles.ts';

export interface KnownAs {
  given: boolean;
  surname: boolean;
}

/** Case, accents, spaces and apostrophes do not count. A hyphenated name is known by either half. */
export function knownAs(knowledge: Knowledge, word: string): KnownAs {
  const text = expandM(repairText(word));
  const forms = text.includes('-') ? [text, ...text.split('-')] : [text];
  return {
    given: forms.some((form) => knowledge.evidence.get(form) & ANY_GIVEN),
    surname: forms.some((form) => knowledge.evidence.get(form) & ANY_SURNAME || knowledge.spelling(form)),
  };
}
