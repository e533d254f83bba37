export const hasLowerCase = (text: string): boolean => /\p{Changes_When_Uppercased}/u.test(text);
export const hasUpperCase = (text: string): boolean => /\p{Changes_When_Lowercased}/u.test(text);
export const isInCapitals = (text: string): boolean => !hasLowerCase(text) && hasUpperCase(text);
export const hasFada = (text: string): boolean => /[ÁÉÍÓÚáéíóú]/.test(text);

/** JK or JRR: letters that cannot be a name, and so are initials. */
export const isRunOfInitials = (text: string): boolean =>
  text.length < 4 && /^[B-DF-HJ-NP-TV-XZ]{2,3}$/i.test(text);

/** Each forename or initial on its own: "Jean-Luc J.R." and "Jean Luc JR" both give four. */
export function splitForenames(text: string): string[] {
  const words: string[] = [];
  for (const word of text.match(/[^ .-]+/g) ?? []) {
    if (isRunOfInitials(word) && isInCapitals(word)) words.push(...word);
    else words.push(word);
  }
  return words;
}
