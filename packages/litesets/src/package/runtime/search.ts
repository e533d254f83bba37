// SQLite's FTS5 search without SQLite: its tokenizer `unicode61 remove_diacritics 2`, and its BM25 ranking.

/** The accents that FTS5 drops. Any other mark divides words. */
const ACCENTS = /[\u0300-\u0304\u0306-\u030c\u030f\u0311\u031b\u0323-\u0328\u032d\u032e\u0330\u0331]/g;
/** As text, because a literal of these classes takes a millisecond to parse on every import. */
const WORDS = '[\\p{L}\\p{N}\\p{Co}]+';
/** BM25's two constants, as FTS5 sets them. */
const K1 = 1.2;
const B = 0.75;

function foldLetter(letter: string): string {
  const plain = letter.normalize('NFD').replace(ACCENTS, '').toLowerCase();
  if (/^[a-z]$/.test(plain)) return plain;
  // By way of the capital, so that ς and σ meet. The capitals of ß and ı belong to other letters.
  const capital = letter.toUpperCase();
  return (capital.length === letter.length && letter !== 'ı' ? capital : letter).toLowerCase();
}

const wordsOf = (text: string): string[] =>
  (text.replace(ACCENTS, '').match(new RegExp(WORDS, 'gu')) ?? []).map((word) =>
    word.replace(/[^a-z\d]/gu, foldLetter),
  );

/** What must be found: each piece between spaces, such as "harbour" or "O'Shea", that holds a word. */
export const phrasesOf = (text: string): string[] =>
  text.split(/[\s\0]+/).filter((piece) => wordsOf(piece).length > 0);

const spaced = (words: string[]): string => ` ${words.join(' ')} `;

function countOf(phrase: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1)) count++;
  return count;
}

/** `rows` holds each row's searched cells. The search gives positions in it, best first. */
export function createSearch(rows: (string | null)[][]): (text: string) => number[] {
  const documents = rows.map((cells, position) => {
    const words = cells.map((cell) => wordsOf(cell ?? ''));
    return { position, text: words.map(spaced).join('|'), length: words.flat().length };
  });
  const averageLength = documents.reduce((sum, { length }) => sum + length, 0) / documents.length;

  return (query) => {
    const phrases = phrasesOf(query).map((piece) => {
      const phrase = spaced(wordsOf(piece));
      const holders = documents.filter(({ text }) => text.includes(phrase));
      const rarity = Math.log((documents.length - holders.length + 0.5) / (holders.length + 0.5));
      return { phrase, holders, weight: rarity > 0 ? rarity : 1e-6 };
    });
    const scoreOf = (text: string, length: number): number =>
      phrases.reduce((score, { phrase, weight }) => {
        const count = countOf(phrase, text);
        return score + weight * ((count * (K1 + 1)) / (count + K1 * (1 - B + (B * length) / averageLength)));
      }, 0);
    return (phrases[0]?.holders ?? [])
      .filter(({ text }) => phrases.every(({ phrase }) => text.includes(phrase)))
      .map(({ position, text, length }) => ({ position, score: scoreOf(text, length) }))
      .sort((a, b) => b.score - a.score)
      .map(({ position }) => position);
  };
}
