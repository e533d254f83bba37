/** Which sources vouch for each of a set of keys. */
export class Attestations {
  readonly #sources = new Map<string, Set<string>>();

  add(key: string, source: string): void {
    this.#sources.set(key, (this.#sources.get(key) ?? new Set<string>()).add(source));
  }

  has(key: string): boolean {
    return this.#sources.has(key);
  }

  sourcesOf(key: string): string[] {
    return [...(this.#sources.get(key) ?? [])].sort();
  }

  keys(): Iterable<string> {
    return this.#sources.keys();
  }
}
