import { foldUnit } from '@litesets/clean';
import { hasFada } from '../letters.ts';
import { ENGLISH, IRISH, type Knowledge, NEEDS_MARK, termsByRole, UNPREFIXED } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';

const GAELIC = roleBits('gaelic-prefix');
const SURE = roleBits('sure-prefix');
const LOOK_ALIKE = roleBits('look-alike');
const SMALL_THEN_CAPITAL = /^\p{Lu}\p{Ll}+\p{Lu}|^\p{Lu}\p{Lu}\p{Ll}/u;

/** A particle that can be written in one word with its core, and the ways in which it can. */
interface Prefix {
  key: string;
  /** The apostrophe or hyphen that it takes, or `''`. */
  mark: string;
  isGaelic: boolean;
  /** The data may show it without any mark, as in OGRADY. */
  isJoined: boolean;
  /** It needs no data at all, as Mc does not. */
  isSure: boolean;
}

function prefixesByFirstLetter(knowledge: Knowledge): Prefix[][] {
  const termsOf = (role: string): Map<string, string> => knowledge.index(termsByRole).get(role) ?? new Map();
  const [elided, joined] = [termsOf('elided-particle'), termsOf('joined-prefix')];
  const groups: Prefix[][] = Array.from({ length: 128 }, () => []);
  for (const key of new Set([...elided.keys(), ...joined.keys(), ...termsOf('gaelic-prefix').keys()])) {
    const roles = knowledge.vocabulary.get(key);
    const mark = elided.get(key)?.slice(-1) ?? '';
    groups[key.charCodeAt(0)]?.push({
      key,
      mark,
      isGaelic: (roles & GAELIC) !== 0,
      isJoined: joined.has(key),
      isSure: (roles & SURE) !== 0,
    });
  }
  return groups;
}

/** Drops the apostrophe or hyphen between a particle and its core. */
export function withoutMark(rest: string): string {
  return rest[0] === "'" || rest[0] === '-' ? rest.slice(rest[1] === ' ' ? 2 : 1) : rest;
}

/** M' is an old way to write Mc. */
export const expandM = (text: string): string => (text[1] === "'" ? text.replace(/^m'/i, 'Mc') : text);

function startsWithKey(text: string, key: string): boolean {
  for (let index = 1; index < key.length; index++)
    if (foldUnit(text.charCodeAt(index)) !== key.charCodeAt(index)) return false;
  return true;
}

function firstHalf(text: string, from: number): string {
  const hyphen = text.indexOf('-', from);
  return hyphen < 0 ? text : text.slice(0, hyphen);
}

function isAttached(
  knowledge: Knowledge,
  text: string,
  { key, mark, isGaelic, isJoined, isSure }: Prefix,
): boolean {
  const next = text.charAt(key.length);
  if (next === "'" || next === '-') {
    // M'Baye is no Mac, so M' needs the data.
    if (next === mark && key !== 'M') return true;
    return (isGaelic || next === mark) && knowledge.spelling(expandM(firstHalf(text, key.length + 1))) !== 0;
  }
  if (!isGaelic) return false;
  const half = firstHalf(text, 0);
  if (half.length < key.length + 2) return false;
  if (isSure) return true;
  if (isJoined) {
    const flags = knowledge.spelling(half);
    if (
      flags & (ENGLISH | IRISH) &&
      !(flags & UNPREFIXED) &&
      (!(flags & NEEDS_MARK) || hasFada(half.charAt(0)))
    )
      return true;
  }
  if (next === next.toLowerCase()) return false;
  const capital = SMALL_THEN_CAPITAL.exec(half)?.[0].length;
  return capital === (key.length === 1 ? 3 : key.length + 1) && !(knowledge.evidence.get(half) & LOOK_ALIKE);
}

/** How many letters of one word are a particle: 1 for O'Hara and OGRADY, 3 for MacNeill, 0 for Olson. */
export function attachedLength(knowledge: Knowledge, text: string): number {
  const first = text.length < 3 ? 0 : foldUnit(text.charCodeAt(0));
  if (first > 127) return 0;
  const prefixes = knowledge.index(prefixesByFirstLetter)[first] as Prefix[];
  for (let index = 0; index < prefixes.length; index++) {
    const prefix = prefixes[index] as Prefix;
    if (
      text.length > prefix.key.length + 1 &&
      startsWithKey(text, prefix.key) &&
      isAttached(knowledge, text, prefix)
    )
      return prefix.key.length;
  }
  return 0;
}
