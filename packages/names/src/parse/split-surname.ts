import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import type { ParsedSurname } from '../types.ts';
import { attachedLength, withoutMark } from './attached-particle.ts';
import { opensLink, particleEnd } from './particles.ts';
import { has, joinWords, type Word } from './words.ts';

const PARTICLE = roleBits('particle');
const GAELIC = roleBits('gaelic-prefix');
const WIFE_MARKER = roleBits('wife-marker');
const CORE_OPENER = roleBits('core-opener');

/** Where the core begins, given that `words[start..end)` are a surname. */
export function coreStart(words: readonly Word[], start: number, end: number): number {
  if (end - start < 2) return start;
  const first = words[start] as Word;
  const isWife = has(first, WIFE_MARKER) && has(words[start + 1], GAELIC) && end - start > 2;
  if (!has(first, PARTICLE) && first.text !== "'t" && !isWife && !opensLink(words, start, end)) return start;
  const index = particleEnd(words, start, end);
  // St John files under S, so in "de St John" the particle stops before it.
  return index > start + 1 && has(words[index - 1], CORE_OPENER) ? index - 1 : index;
}

/** Stage 6: divides the surname `words[start..end)` into particle and core. */
export function splitSurname(
  knowledge: Knowledge,
  words: readonly Word[],
  start: number,
  end: number,
): ParsedSurname {
  const surname = joinWords(words, start, end);
  const core = coreStart(words, start, end);
  if (core > start)
    return { surname, particle: joinWords(words, start, core), core: joinWords(words, core, end) };
  const length = start < end ? attachedLength(knowledge, (words[start] as Word).text) : 0;
  if (length === 0) return { surname, particle: '', core: surname };
  return { surname, particle: surname.slice(0, length), core: withoutMark(surname.slice(length)) };
}
