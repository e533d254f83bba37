// How raised or lowered text is written depends on its neighbours, so it is fenced with
// noncharacters until the whole text is known.
const SUP = '\ufdd0';
const SUB = '\ufdd1';
const END = '\ufdd2';
const INNERMOST = /([\ufdd0\ufdd1])([^\ufdd0-\ufdd2]*)\ufdd2/g;
const FRACTION = /\ufdd0(\d+)\ufdd2([/⁄])\ufdd1(\d+)\ufdd2/g;

/** The word before, a caret, and the raised letters that finish it. */
const ORDINAL =
  /(?:\d\^(?:st|nd|rd|th|ST|ND|RD|TH|er|re|ère|[eè]me|o|ú)|^(?:\d\d?|[IVXL]+)\^(?:e|er|re|[eè]me))$/;
const ABBREVIATION = /^(?:M\^(?:a?c|A?C|rs?|s|me|lle|gr|[ae])|[DJS]\^ra?|S\^te?|[Nn]\^os?|W\^m)$/;
const NOTE_SIGN = /^(?:[*†‡§¶,\s]+|\((?:\d\d?|[a-z])\))$/;
const NOTE_LABELS = /^(?:\d\d?|[a-z])(?:, ?(?:\d\d?|[a-z]))*$/;

export function fence(name: 'sup' | 'sub', text: string): string {
  const inner = text.trim();
  return inner === '' ? text : text.replace(inner, () => (name === 'sup' ? SUP : SUB) + inner + END);
}

function marked(sign: string, text: string, after: string): string {
  const isOneTerm = /^(?:[-−+]?[\p{L}\p{N}.]*[-−+*†]?|\([^()]*\))$/u.test(text) && !/\d/.test(after);
  return isOneTerm ? sign + text : `${sign}(${text})`;
}

function raised(before: string, text: string, after: string): string {
  const word = /[\p{L}\p{N}]*$/u.exec(before)?.[0] ?? '';
  const spelling = `${word}^${text}`;
  if (/^(?:[®™℠©°ºª′″]|TM)$/.test(text) || ORDINAL.test(spelling) || ABBREVIATION.test(spelling)) return text;
  // After one letter, a star is part of a symbol: A*.
  if (NOTE_SIGN.test(text) && !/^\p{L}$/u.test(word)) return '';
  // A power stands close to its base.
  if (/(?:\p{L}{3}|[)\]])\s+$/u.test(before) && NOTE_LABELS.test(text) && after.trim() === '') return '';
  return text === '*' ? text : marked('^', text, after);
}

/** The digits of a formula join, as in H2O. */
function lowered(before: string, text: string, after: string): string {
  return /[\p{L})\]]$/u.test(before) && /^\d+$/.test(text) && !/\d/.test(after)
    ? text
    : marked('_', text, after);
}

/** Writes what is fenced on the line, so that no value reads as another: 2^32, not 232. */
export function unfence(fenced: string): string {
  if (!fenced.includes(END)) return fenced;
  const text = fenced.replace(FRACTION, ' $1$2$3').replace(INNERMOST, (all, kind, inner, at, whole) => {
    const before = whole.slice(Math.max(0, at - 12), at);
    const after = whole.charAt(at + all.length);
    return kind === SUP ? raised(before, inner, after) : lowered(before, inner, after);
  });
  return text === fenced ? text : unfence(text);
}
