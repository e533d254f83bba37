import { closest } from 'fastest-levenshtein';

/** The valid word that is nearest to `word`, whatever its case. */
export function nearest(word: string, valid: readonly string[]): string | undefined {
  const lowered = valid.map((one) => one.toLowerCase());
  return valid[lowered.indexOf(closest(word.toLowerCase(), lowered))];
}

/** A misspelt key would otherwise switch a guard off without a word. `where` names the object for the message. */
export function assertKnownKeys(declared: unknown, valid: readonly string[], where: string): void {
  if (typeof declared !== 'object' || declared === null || Array.isArray(declared))
    throw new Error(`${where} must be an object, with keys from: ${valid.join(', ')}.`);
  const unknown = Object.keys(declared).find((key) => !valid.includes(key));
  if (unknown === undefined) return;
  const hint =
    valid.length > 0 ? ` Did you mean "${nearest(unknown, valid)}"? It takes: ${valid.join(', ')}.` : '';
  throw new Error(`${where} has an unknown key "${unknown}".${hint}`);
}
