import { foldKey } from '@litesets/clean';
import { entriesByKey } from '@litesets/names/lexicon/entries';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { ANY_SURNAME, fieldBits, roleBits } from '@litesets/names/roles';
import { clash } from '../marks.ts';
import type { PartKeys } from '../surname-keys.ts';
import { isCyrillic } from './latin.ts';
import { type Clan, clanOf, type Form, formsOf } from './surname-forms.ts';
import { type Group, groupsOf } from './surname-groups.ts';

const PINYIN = fieldBits('pinyin');
const LOOK_ALIKE = roleBits('look-alike');

/** All that fuzzy matching asks of one part of a surname. */
export interface FuzzyPart {
  keys: PartKeys;
  text: string;
  clan: Clan;
  forms: Form[];
  groups: ReadonlyMap<Group, boolean>;
  isKnown: boolean;
  /** It starts like a Gaelic name, and is known to be none. */
  isLookAlike: boolean;
  isPinyin: boolean;
  isCyrillic: boolean;
}

/** Whether two forms may be held against each other. Oliver is known, and so is no O'Liver, unless the other has an O. */
export function areComparable(a: FuzzyPart, one: Form, b: FuzzyPart, other: Form): boolean {
  const isMisread = (part: FuzzyPart, form: Form, against: Form): boolean =>
    (part.isKnown || part.isLookAlike) && form.stretch === 'guessed-prefix' && !against.isCore;
  return !clash(one.clan, other.clan) && !isMisread(a, one, other) && !isMisread(b, other, one);
}

/** A rare name that only the census has may be one of its misspellings. */
function isWellKnown(knowledge: Knowledge, key: string): boolean {
  if ((knowledge.evidence.get(key) | knowledge.evidence.get(key.replace(/^MAC/, 'MC'))) & ANY_SURNAME)
    return true;
  const entries = knowledge.spelling(key) ? (knowledge.index(entriesByKey).get(key) ?? []) : [];
  return entries.some(({ sources, censusRank }) => sources.length > 1 || censusRank === Infinity);
}

export function toFuzzyPart(knowledge: Knowledge, keys: PartKeys): FuzzyPart {
  const { particle, core, isGaelic, irishFamily } = keys.part;
  const clan = isGaelic ? clanOf(irishFamily || foldKey(particle)) : '';
  const groups = groupsOf(knowledge, keys);
  return {
    keys,
    text: particle + (/^[ODM]$/i.test(particle) ? "'" : /^(?:|mc|fitz)$/i.test(particle) ? '' : ' ') + core,
    clan,
    forms: formsOf(keys, clan),
    groups,
    isKnown: groups.size > 0 || isWellKnown(knowledge, keys.key),
    isLookAlike: (knowledge.evidence.get(keys.key) & LOOK_ALIKE) !== 0,
    isPinyin: (knowledge.fieldWords.get(keys.key) & PINYIN) !== 0,
    isCyrillic: isCyrillic(core),
  };
}
