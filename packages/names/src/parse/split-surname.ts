import { foldKey, foldUnit } from '@litesets/clean';
import { ENGLISH, IRISH, type Knowledge, NEEDS_MARK, termsByRole, UNPREFIXED } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import type { ParsedSurname } from '../types.ts';
import { particleEnd } from './particles.ts';
import { has, hasFada, joinWords, type Word } from './words.ts';

const PARTICLE = roleBits('particle');
const GAELIC = roleBits('gaelic-prefix');
const SURE = roleBits('sure-prefix');
const LOOK_ALIKE = roleBits('look-alike');
const WIFE_MARKER = roleBits('wife-marker');
const CORE_OPENER = roleBits('core-opener');

const BEFORE_MARK = /^\p{L}{1,4}(?=(?:' ?|-)\p{L})/u;
const BEFORE_CAPITAL = /^(?:\p{Lu}\p{Ll}{1,3}|\p{Lu})(?=\p{Lu}\p{Ll}|(?<=\p{Ll})\p{Lu})/u;

interface Prefixes {
  elided: Map<string, string>;
  joined: string[];
  /** Every letter that a prefix can start with. */
  firstUnits: Set<number>;
}

function prefixesOf(knowledge: Knowledge): Prefixes {
  const keysOf = (role: string): Map<string, string> => knowledge.index(termsByRole).get(role) ?? new Map();
  const all = ['elided-particle', 'joined-prefix', 'gaelic-prefix'].flatMap((role) => [
    ...keysOf(role).keys(),
  ]);
  return {
    elided: keysOf('elided-particle'),
    joined: [...keysOf('joined-prefix').keys()],
    firstUnits: new Set(all.map((key) => key.charCodeAt(0))),
  };
}

/** Drops the apostrophe or hyphen between a particle and its core. */
export const withoutMark = (rest: string): string => rest.replace(/^['-] ?/, '');

/** M' is an old way to write Mc. */
export const expandM = (text: string): string => (text.charAt(1) === "'" ? text.replace(/^m'/i, 'Mc') : text);

function startsWithKey(text: string, key: string): boolean {
  for (let index = 0; index < key.length; index++)
    if (foldUnit(text.charCodeAt(index)) !== key.charCodeAt(index)) return false;
  return true;
}

function elidedLength(knowledge: Knowledge, text: string, prefixes: Prefixes): number {
  const head = BEFORE_MARK.exec(text)?.[0];
  if (!head) return 0;
  const isKnown = (spelling: string): boolean => knowledge.spelling(spelling.split('-', 1)[0] ?? '') !== 0;
  // M'Baye is no Mac, so M' needs the data.
  if (expandM(text) !== text) return isKnown(expandM(text)) ? 1 : 0;
  if (prefixes.elided.get(foldKey(head))?.endsWith(text.charAt(head.length))) return head.length;
  return knowledge.roles.get(head) & GAELIC && isKnown(head + text.slice(head.length + 1)) ? head.length : 0;
}

/** How many letters of one word are a particle: 1 for O'Hara and OGRADY, 3 for MacNeill, 0 for Olson. */
export function attachedLength(knowledge: Knowledge, text: string): number {
  const prefixes = knowledge.index(prefixesOf);
  if (text.length < 3 || !prefixes.firstUnits.has(foldUnit(text.charCodeAt(0)))) return 0;
  const elided = elidedLength(knowledge, text, prefixes);
  if (elided > 0) return elided;

  const half = text.includes('-') ? text.slice(0, text.indexOf('-')) : text;
  const marked = BEFORE_CAPITAL.exec(half)?.[0];
  if (marked && knowledge.roles.get(marked) & GAELIC && !(knowledge.roles.get(half) & LOOK_ALIKE))
    return marked.length;

  const joined = prefixes.joined.find((key) => half.length > key.length + 1 && startsWithKey(half, key));
  if (!joined) return 0;
  if (knowledge.roles.get(joined) & SURE) return joined.length;
  const flags = knowledge.spelling(half);
  const isPlain = flags & UNPREFIXED || (flags & NEEDS_MARK && !hasFada(half.charAt(0)));
  return flags & (ENGLISH | IRISH) && !isPlain ? joined.length : 0;
}

/** How many whole words are the particle, given that all of `words` are a surname. */
export function leadingParticleWords(words: readonly Word[]): number {
  const [first, second] = words;
  const isParticle =
    has(first, PARTICLE) ||
    first?.text === "'t" ||
    (has(first, WIFE_MARKER) && has(second, GAELIC) && words.length > 2);
  if (!isParticle || !second) return 0;
  const end = particleEnd(words, 0);
  // St John files under S, so in "de St John" the particle stops before it.
  return end > 1 && has(words[end - 1], CORE_OPENER) ? end - 1 : end;
}

/** Stage 6: divides a surname into particle and core. */
export function splitSurname(knowledge: Knowledge, words: readonly Word[]): ParsedSurname {
  const surname = joinWords(words);
  const count = leadingParticleWords(words);
  if (count > 0) return { surname, particle: joinWords(words, 0, count), core: joinWords(words, count) };
  const length = attachedLength(knowledge, words[0]?.text ?? '');
  if (length === 0) return { surname, particle: '', core: surname };
  return { surname, particle: surname.slice(0, length), core: withoutMark(surname.slice(length)) };
}
