import { listedSpelling } from '../casing/word-case.ts';
import { hasFada, hasUpperCase } from '../letters.ts';
import { ENGLISH, hasTerm, IRISH, type Knowledge } from '../lexicon/knowledge.ts';
import { attachedLength } from '../parse/attached-particle.ts';
import { has, isName, toWord } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { toPart } from '../surname-parts.ts';

const SURE_PREFIX = roleBits('sure-prefix');
const LINK = roleBits('particle', 'particle-link');

/** A short word and what parts it from the next: O Brien, O' Brien, Mc. Carthy, Mac-Neill. */
const PARTED = /(?<![\p{L}'])(\p{L}{1,4})(['.]? |['-])(?=(\p{L}{2,}))/gu;
const WORD = /(?<![\p{L}'])\p{L}{4,}(?![\p{L}'])/gu;

/** Whether the dataset lists the two as D'Arcy or L'Estrange. */
const isListedAsElided = (knowledge: Knowledge, prefix: string, core: string): boolean =>
  hasTerm(knowledge, 'elided-particle', prefix) &&
  listedSpelling(knowledge, `${prefix}'${core}`) !== undefined;

function belongTogether(knowledge: Knowledge, prefix: string, gap: string, core: string): boolean {
  // The writer who put a dot after one letter meant an initial.
  if (hasFada(prefix) || (prefix.length === 1 && gap === '. ')) return false;
  if (!hasTerm(knowledge, 'joined-prefix', prefix))
    return gap === "' "
      ? hasTerm(knowledge, 'elided-particle', prefix)
      : gap === ' ' && isListedAsElided(knowledge, prefix, core) && !isName(toWord(knowledge, core));
  if (gap === "' ") return true;
  // In Irish the prefix is a word of its own.
  if (toPart(knowledge, prefix, core).irishFamily !== undefined) return false;
  if (knowledge.vocabulary.get(prefix) & SURE_PREFIX) return !has(toWord(knowledge, core), LINK);
  return (knowledge.spelling(prefix + core) & ENGLISH) !== 0;
}

function withMark(knowledge: Knowledge, word: string): string {
  const [prefix, core] = [word.slice(0, 1), word.slice(1)];
  const isCapitalised = hasUpperCase(prefix) && !hasUpperCase(core);
  const isGivenName = (knowledge.evidence.get(word) & ANY_GIVEN) !== 0;
  const flags = knowledge.spelling(word);
  if (attachedLength(knowledge, word) === 1 && flags !== 0) {
    // Osullivan is only what software makes of OSULLIVAN, as Sullivan shows. Odell may have been chosen.
    const isChosen = isCapitalised && (isGivenName || !knowledge.spelling(core));
    if (flags & ENGLISH && !hasFada(word)) return isChosen ? word : `${prefix}'${core}`;
    return flags & IRISH ? `${prefix} ${core}` : word;
  }
  const isElided = !isCapitalised && !isGivenName && flags === 0 && isListedAsElided(knowledge, prefix, core);
  return isElided ? `${prefix}'${core}` : word;
}

/** Closed up before a small letter, the prefix would make the whole look chosen: Maccarthy. */
function closeUp(knowledge: Knowledge, prefix: string, core: string): string {
  if (hasTerm(knowledge, 'elided-particle', prefix)) return `${prefix}'`;
  return hasUpperCase(core) ? prefix : prefix.toLowerCase();
}

/** Gives a surname the apostrophe and the spacing that the dataset knows for it. Its letters stay as they are. */
export function restorePrefixes(knowledge: Knowledge, surname: string): string {
  return surname
    .replace(PARTED, (whole, prefix: string, gap: string, core: string) =>
      belongTogether(knowledge, prefix, gap, core) ? closeUp(knowledge, prefix, core) : whole,
    )
    .replace(WORD, (word) => withMark(knowledge, word));
}
