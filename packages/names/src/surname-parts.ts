import { foldKey } from '@litesets/clean';
import { radical, spellOutDots } from './irish-grammar.ts';
import { hasFada } from './letters.ts';
import { ENGLISH, IRISH, irishPrefixes, type Knowledge } from './lexicon/knowledge.ts';
import { attachedLength, withoutMark } from './parse/attached-particle.ts';
import { coreStart } from './parse/split-surname.ts';
import { has, joinWords, splitWords, type Word } from './parse/words.ts';
import { roleBits } from './roles.ts';

const GAELIC = roleBits('gaelic-prefix');
const CONJUNCTION = roleBits('conjunction');
const CORE_OPENER = roleBits('core-opener');
const WIFE_MARKER = roleBits('wife-marker');

/** One surname of a double surname, or the whole of a single one. */
export interface SurnamePart {
  particle: string;
  core: string;
  isGaelic: boolean;
  /** Set when it is written in Irish: the key that its prefix shares with the other genders, or `''` without one. */
  irishFamily?: string;
  /** The core without an Irish mutation. */
  stem: string;
}

interface PrefixForm {
  family: string;
  /** Ní and Mhic are Irish for certain; Mac and O are also English. */
  isOnlyIrish: boolean;
}

function prefixForms(knowledge: Knowledge): Map<string, PrefixForm> {
  const forms = new Map<string, PrefixForm>();
  for (const { male, wife, daughter, family } of knowledge.index(irishPrefixes)) {
    for (const key of [male, wife, daughter].map(foldKey)) {
      forms.set(key, {
        family: foldKey(family),
        isOnlyIrish: key !== foldKey(family) || family.includes(' '),
      });
    }
  }
  return forms;
}

export function toPart(knowledge: Knowledge, particle: string, core: string): SurnamePart {
  if (particle === '') return { particle, core, isGaelic: false, stem: core };
  const key = foldKey(particle);
  const form = knowledge.index(prefixForms).get(key);
  const isGaelic =
    key === 'M' ||
    (knowledge.vocabulary.get(particle.includes(' ') ? particle.slice(0, particle.indexOf(' ')) : particle) &
      GAELIC) !==
      0;
  if (!form || !isGaelic) return { particle, core, isGaelic, stem: core };

  const spelled = spellOutDots(core);
  const flags = knowledge.spelling(particle + spelled);
  const looksIrish =
    hasFada(particle + core) || spelled !== core || /^(?:[ht]\p{Lu}|[BDFMbdfm][hH])/u.test(core);
  // Ó Shea and Ó Hara keep their h, while Ó Néill is Irish although O'Neill has the same letters.
  const isIrish =
    form.isOnlyIrish || (flags & ENGLISH ? flags & IRISH && looksIrish : flags & IRISH || looksIrish);
  if (!isIrish) return { particle, core, isGaelic, stem: core };
  const isEnglishStem = (knowledge.spelling(form.family + spelled) & (ENGLISH | IRISH)) === ENGLISH;
  return {
    particle,
    core: spelled,
    isGaelic,
    irishFamily: form.family,
    stem: isEnglishStem ? spelled : radical(spelled),
  };
}

function partsOfWord(knowledge: Knowledge, text: string, particle: string): SurnamePart[] {
  const parts: SurnamePart[] = [];
  let rest = text;
  let pending = particle;
  while (rest !== '') {
    const length = pending ? 0 : attachedLength(knowledge, rest);
    const hyphen = rest.indexOf('-', length + 1);
    const core = rest.slice(length, hyphen < 0 ? undefined : hyphen);
    parts.push(toPart(knowledge, pending || rest.slice(0, length), length > 0 ? withoutMark(core) : core));
    rest = hyphen < 0 ? '' : rest.slice(hyphen + 1);
    pending = '';
  }
  return parts;
}

/** García de la Torre has two parts, and so has Smith-Ó Briain. Conjunctions and Bean are left out. */
export function surnameParts(knowledge: Knowledge, surname: string): SurnamePart[] {
  if (!surname.includes(' ')) return partsOfWord(knowledge, surname, '');
  const words = splitWords(
    knowledge,
    surname.includes('-') ? surname.replace(/-(?=\p{L}{1,4} )/gu, ' ') : surname,
  );
  const parts: SurnamePart[] = [];
  for (let index = 0; index < words.length; index++) {
    const isJoiner = has(words[index], CONJUNCTION) && index > 0;
    if (
      index + 1 < words.length &&
      (isJoiner || (has(words[index], WIFE_MARKER) && has(words[index + 1], GAELIC)))
    )
      continue;
    const core = coreStart(words, index, words.length);
    const particle = joinWords(words, index, core);
    index = core;
    const opener = has(words[index], CORE_OPENER) && index + 1 < words.length ? words[index++]?.text : '';
    parts.push(...partsOfWord(knowledge, opener + (words[index] as Word).text, particle));
  }
  return parts;
}
