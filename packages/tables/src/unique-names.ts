/** Numbers a name that is taken, and takes the result. */
export function uniqueName(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}_${number}`;
  taken.add(free);
  return free;
}

/** The names, with `_2`, `_3` and so on after any that is repeated or among `taken`. */
export function uniqueNames(names: readonly string[], taken: Iterable<string> = []): string[] {
  const used = new Set(taken);
  return names.map((name) => uniqueName(name, used));
}

/** A name for each column: its heading, or its number if it has none. */
export const columnKeys = (header: readonly string[], taken?: Iterable<string>): string[] =>
  uniqueNames(
    header.map((cell, index) => cell.trim() || `column ${index + 1}`),
    taken,
  );
