import { closest } from 'fastest-levenshtein';

/** The valid word that is nearest to `word`, whatever its case. */
export function nearest(word: string, valid: readonly string[]): string | undefined {
  const lowered = valid.map((one) => one.toLowerCase());
  return valid[lowered.indexOf(closest(word.toLowerCase(), lowered))];
}

/** What is wrong with the keys of `declared`, if anything, as the rest of a sentence that starts with its name. */
export function problemWithKeys(declared: unknown, valid: readonly string[]): string | undefined {
  if (typeof declared !== 'object' || declared === null || Array.isArray(declared))
    return `must be an object, with keys from: ${valid.join(', ')}.`;
  const unknown = Object.keys(declared).find((key) => !valid.includes(key));
  if (unknown === undefined) return undefined;
  const hint =
    valid.length > 0 ? ` Did you mean "${nearest(unknown, valid)}"? It takes: ${valid.join(', ')}.` : '';
  return `has an unknown key "${unknown}".${hint}`;
}

/** A misspelt key would otherwise switch a guard off without a word. `where` names the object for the message. */
export function assertKnownKeys(declared: unknown, valid: readonly string[], where: string): void {
  const problem = problemWithKeys(declared, valid);
  if (problem) throw new Error(`${where} ${problem}`);
}
