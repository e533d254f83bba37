import { foldKey, repairText } from '@litesets/clean';
import { properCase } from './casing/proper-case.ts';
import { checkText } from './input.ts';
import {
  findPrefix,
  formsOf,
  formsOfWord,
  formsWithPrefix,
  spellOutDots,
  unlenite,
} from './irish-grammar.ts';
import { hasFada } from './letters.ts';
import type { Entry } from './lexicon/entries.ts';
import { irishPrefixes, type Knowledge } from './lexicon/knowledge.ts';
import { splitWords } from './parse/words.ts';
import { findEntry, findEquivalent, translationsOf } from './recognise.ts';
import { ANY_SURNAME } from './roles.ts';
import { surnameParts } from './surname-parts.ts';
import type { IrishForms } from './types.ts';

/** The forms of a surname that the dataset does not list in Irish, where the way it is written shows that it is Irish. */
function formsByRule(knowledge: Knowledge, text: string): IrishForms | undefined {
  const cased = properCase(knowledge, spellOutDots(text));
  const [part, ...others] = surnameParts(knowledge, cased);
  if (!part) return undefined;
  if (!part.particle) {
    const adjective = unlenite(cased).replace(/aigh$/, 'ach');
    return others.length === 0 && hasFada(cased) && adjective.endsWith('ach')
      ? formsOfWord(adjective)
      : undefined;
  }
  const found = findPrefix(knowledge.index(irishPrefixes), part.particle);
  const stem = cased.slice(cased.indexOf(part.core, part.particle.length));
  const isSpaced = cased.includes(`${part.particle} `);
  // "de" opens names in half of Europe, and Mac and O open English ones.
  const isForeign =
    splitWords(knowledge, stem).some((word) => word.evidence & ANY_SURNAME) || /[jkqvwxyz]/i.test(stem);
  const isIrish =
    part.irishFamily !== undefined ||
    (isSpaced && !isForeign && (part.isGaelic || hasFada(stem) || /^[bcdfgmpt]h/i.test(stem)));
  return found && isIrish ? formsWithPrefix(found.prefix, stem, found.isMale) : undefined;
}

const wordCount = (text: string): number => text.split(' ').length;

/** The writer's own prefix, fadas and spaces outrank the dataset's spelling: Ua Briain stays Ua Briain. */
function ownForms(
  knowledge: Knowledge,
  text: string,
  { surname, particle }: Entry,
  byRule: IrishForms | undefined,
): IrishForms | undefined {
  const key = foldKey(text);
  const isSameKey = key === foldKey(surname);
  if (!particle && isSameKey && hasFada(text) && /^\p{L}+$/u.test(text))
    return formsOfWord(properCase(knowledge, text));
  if (!byRule || foldKey(byRule.male) !== key || /^O /i.test(text)) return undefined;
  // Mac Conmara and Mac Con Mara are both right, but a spelling that lost its fadas is not trusted.
  const isSpacedOtherwise = wordCount(text) !== wordCount(surname) && !hasFada(surname);
  return hasFada(text) || !isSameKey || isSpacedOtherwise ? byRule : undefined;
}

export function irishForms(knowledge: Knowledge, surname: string): IrishForms | undefined {
  const text = repairText(checkText(surname));
  const entry = findEntry(knowledge, text) ?? findEquivalent(knowledge, text);
  const prefixes = knowledge.index(irishPrefixes);
  if (!entry) return formsByRule(knowledge, text);

  const byRule = hasFada(text) || text.includes(' ') ? formsByRule(knowledge, text) : undefined;
  if (entry.isIrish) {
    const isListedSo = text === entry.surname;
    return (!isListedSo && ownForms(knowledge, text, entry, byRule)) || formsOf(prefixes, entry.surname);
  }
  const [irish] = hasFada(text) && byRule ? [] : translationsOf(knowledge, entry);
  return irish ? formsOf(prefixes, irish.surname) : byRule;
}
