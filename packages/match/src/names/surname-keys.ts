import { foldKey } from '@litesets/clean';
import { mutate, spellOutDots } from '@litesets/names/irish-grammar';
import { hasFada } from '@litesets/names/letters';
import { ENGLISH, IRISH, type Knowledge } from '@litesets/names/lexicon/knowledge';
import { expandM } from '@litesets/names/parse/attached-particle';
import { type SurnamePart, surnameParts } from '@litesets/names/surname-parts';
import { foldArabic } from './arabic.ts';

/** One surname of a name, as keys. */
export interface PartKeys {
  /** As it is spelt, with Mc as Mac. */
  key: string;
  /** The same for Ó Briain, Uí Bhriain and Ní Bhriain. */
  family: string;
  /** What is left without the particle, with and without a mutation. Empty when there is no particle. */
  cores: string[];
  isIrish: boolean;
  part: SurnamePart;
}

export interface SurnameKeys {
  text: string;
  /** Every letter of the text, conjunctions too. */
  folded: string;
  whole: string;
  parts: PartKeys[];
}

export const spellingKey = (text: string): string => foldArabic(foldKey(expandM(text))).replace(/^MC/, 'MAC');

function keysOfPart(knowledge: Knowledge, part: SurnamePart): PartKeys {
  const { particle, core, stem, irishFamily } = part;
  const key = spellingKey(particle.length === 1 ? `${particle}'${core}` : particle + core);
  const spellings = irishFamily === undefined ? [core] : [core, stem, mutate(stem)];
  const cores = particle ? [...new Set(spellings.map(foldKey))] : [];
  if (irishFamily !== undefined)
    return { key, family: irishFamily + foldKey(stem), cores, isIrish: true, part };
  const flags = knowledge.spelling(key);
  const isIrish = (flags & IRISH) !== 0 && (hasFada(core) || !(flags & ENGLISH));
  // Breathnach, Bhreathnach and Bhreathnaigh are one name.
  const family =
    isIrish && !particle
      ? foldKey(spellOutDots(core))
          .replace(/^([BCDFGMPST])H(?=.*(?:ACH|IGH)$)/, '$1')
          .replace(/(?:E?ACH|A?IGH)$/, 'ACH')
      : key;
  return { key, family, cores, isIrish, part };
}

export function surnameKeys(knowledge: Knowledge, text: string): SurnameKeys {
  const parts = surnameParts(knowledge, text)
    .map((part) => keysOfPart(knowledge, part))
    .filter(({ key }) => key !== '');
  return { text, folded: foldKey(text), whole: parts.map(({ key }) => key).join(''), parts };
}
