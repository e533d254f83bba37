const ARABIC = /[\u0600-\u06ff]/;
/** Vowel signs, and the stroke that only stretches a word. */
const OPTIONAL_SIGNS = /[\u064b-\u065f\u0670\u0640]/g;
/** Letters that writers and keyboards exchange: alef with and without hamza, the final forms, and Persian yeh and kaf. */
// biome-ignore format: a table
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  '\u0622': '\u0627', '\u0623': '\u0627', '\u0625': '\u0627', '\u0671': '\u0627', '\u0624': '\u0648',
  '\u0626': '\u064a', '\u0649': '\u064a', '\u06cc': '\u064a', '\u0629': '\u0647', '\u06a9': '\u0643',
};

/** One key for the usual ways to type an Arabic name. `foldKey` cannot do this, since users have stored its keys. */
export function foldArabic(key: string): string {
  if (!ARABIC.test(key)) return key;
  return Array.from(key.replace(OPTIONAL_SIGNS, ''), (letter) => PLAIN_LETTERS[letter] ?? letter).join('');
}
