import { foldKey } from '@litesets/clean';
import { mutate, spellOutDots } from '../irish-grammar.ts';
import { hasFada } from '../letters.ts';
import { ENGLISH, IRISH, type Knowledge } from '../lexicon/knowledge.ts';
import { expandM } from '../parse/attached-particle.ts';
import { filingParts, isFields, parseAny } from '../parse/fields.ts';
import { has, toWord } from '../parse/words.ts';
import { roleBits } from '../roles.ts';
import { type SurnamePart, surnameParts } from '../surname-parts.ts';
import type { Name } from '../types.ts';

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
  whole: string;
  parts: PartKeys[];
}

/** One way to divide a name. */
export interface Reading {
  surname: string;
  forenames: string;
  generation: string;
}

export const spellingKey = (text: string): string => foldKey(expandM(text)).replace(/^MC/, 'MAC');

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
  return { text, whole: parts.map(({ key }) => key).join(''), parts };
}

const PARTICLE = roleBits('particle');
const GENERATION = roleBits('generation');

/** Jnr and Jr. are one generation. */
function generationIn(knowledge: Knowledge, suffix: string): string {
  const word = suffix.split(' ').find((text) => knowledge.vocabulary.get(text) & GENERATION);
  return foldKey(word ?? '').replace(/NR$/, 'R');
}

/**
 * The parser's reading. Where it took a particle before the surname for a name or an initial (O, Mac,
 * Van), also the other reading, because a later dataset may decide otherwise.
 */
export function readings(knowledge: Knowledge, name: Name): Reading[] {
  const parsed = parseAny(knowledge, name);
  const { surname, forenames } = filingParts(parsed);
  const generation = parsed.suffix === '' ? '' : generationIn(knowledge, parsed.suffix);
  const reading = { surname, forenames, generation };
  const lastStart = forenames.lastIndexOf(' ') + 1;
  const last = forenames.slice(lastStart);
  const isOpen =
    last.length < 5 &&
    !parsed.particle &&
    has(toWord(knowledge, last), PARTICLE) &&
    !isFields(name) &&
    !name.includes(',');
  return isOpen
    ? [
        reading,
        { surname: `${last} ${surname}`, forenames: forenames.slice(0, lastStart).trim(), generation },
      ]
    : [reading];
}
