import { foldKey } from '@litesets/clean';
import { entriesBySurname } from '../lexicon/entries.ts';
import { type Knowledge, termsByRole } from '../lexicon/knowledge.ts';
import { scottishForms } from '../lexicon/scottish.ts';
import { attachedLength } from '../parse/attached-particle.ts';
import type { Word } from '../parse/words.ts';

/** Spellings by key, for the words whose capitals no rule gives: Mackenzie, MacLeod, DeWitt. */
function usualSpellings(knowledge: Knowledge): Map<string, string> {
  const surnames = [...knowledge.index(entriesBySurname).values()]
    .filter(({ surname, particle }) => particle && /^[a-z]+$/i.test(surname))
    .map(({ surname }) => surname);
  const spellings = [
    ...knowledge.rows('casings').flat(),
    ...knowledge.index(scottishForms).keys(),
    ...surnames,
  ];
  return new Map(spellings.map((spelling) => [spelling.toUpperCase(), spelling]));
}

/** The dataset's spelling of a word whose capitals no rule gives. */
export const listedSpelling = (knowledge: Knowledge, text: string): string | undefined =>
  knowledge.index(usualSpellings).get(text.toUpperCase());

export function capitalise(text: string): string {
  // The dot that lower-casing leaves on a Turkish İ is not part of the name.
  const first = text.search(/\p{L}/u) + 1;
  const head = text.slice(0, first);
  const capital = head.toUpperCase().length === head.length ? head.toUpperCase() : head;
  // Georgian has capitals, but never opens a word with one.
  return (
    (/[\u10d0-\u10ff]/.test(head) ? head : capital) +
    text.toLowerCase().replaceAll('i\u0307', 'i').slice(first)
  );
}

/** Gives `text` the capitals of `pattern`, letter for letter, and keeps its dots and accents. */
export function copyCase(text: string, pattern: string): string {
  if (text === pattern || text === `${pattern}.`) return text;
  const letters = pattern.match(/\p{L}/gu) ?? [];
  let index = 0;
  return text.replace(/\p{L}/gu, (letter) =>
    /\p{Lu}/u.test(letters[index++] ?? '') ? letter.toUpperCase() : letter.toLowerCase(),
  );
}

export function termOf(knowledge: Knowledge, role: string, text: string): string | undefined {
  return knowledge.index(termsByRole).get(role)?.get(foldKey(text));
}

function casePiece(knowledge: Knowledge, piece: string): string {
  // McCoy, DeVito, O'Hara and d'Arcy were written so on purpose.
  if (/^(?:\p{Lu}'|\p{Lu}?\p{Ll}+'?)(?:\p{Lu}\p{Ll}+)+$/u.test(piece) && !/^(?:ma?c|o')/.test(piece))
    return piece;
  if (/^IJ\p{Ll}+$/u.test(piece)) return piece;
  // So was OBrien, where the data knows the prefix.
  if (
    /^\p{Lu}\p{Lu}\p{Ll}+$/u.test(piece) &&
    attachedLength(knowledge, piece) === 1 &&
    knowledge.spelling(piece)
  )
    return piece;
  // Both Macdonald and MacDonald are real, so a writer's ordinary capitals stand, except after Mc.
  if (/^(?!Mc)\p{Lu}\p{Ll}+$/u.test(piece)) return piece;
  const usual = listedSpelling(knowledge, piece);
  if (usual) return usual;

  const length = attachedLength(knowledge, piece);
  const rest = piece.slice(length);
  if (length > 1 || (length > 0 && rest.startsWith("'")))
    return capitalise(piece.slice(0, length)) + capitalise(rest);
  // Dutch IJ is one letter, and unlike the Ij of Ijaz it stands before a consonant.
  if (/^ij[^\P{L}aeiouy]/iu.test(piece)) return `IJ${piece.slice(2).toLowerCase()}`;
  if (/^'[ts]$/i.test(piece)) return piece.toLowerCase();
  // N'Diaye, but Ka'ahumanu.
  return /^\p{L}'/u.test(piece)
    ? piece.charAt(0).toUpperCase() + capitalise(piece.slice(1))
    : capitalise(piece);
}

/** The usual capitals of a word that is a name, from `start` on. Each hyphenated, dotted or quoted piece stands alone. */
export function caseNameWord(
  knowledge: Knowledge,
  { text, hasPunctuation, isIrregular }: Word,
  start = 0,
): string {
  if (hasPunctuation)
    return text.slice(start).replace(/[^-./&"“”„«»()[\]]+/g, (piece) => casePiece(knowledge, piece));
  const isCapitalised = !isIrregular && start === 0 && text < 'a' && !text.startsWith('Mc');
  return isCapitalised ? text : casePiece(knowledge, text.slice(start));
}
