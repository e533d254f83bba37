import type { SourceEntry } from '@litesets/emit';
import { isObject } from '@litesets/scrape';

/** Finds out which of a source's new fields the pipeline reads, by watching the rows that it is given. */
export class NewFields {
  readonly #fields: readonly string[];
  readonly #offered = new Set<string>();
  readonly #read = new Set<string>();

  constructor(gained: readonly string[] = [], ignored: readonly string[] = []) {
    this.#fields = gained.filter((field) => !ignored.includes(field));
  }

  /** For a field that the extractor passes over, and that no row shows. */
  offer(field: string): void {
    this.#offered.add(field);
  }

  /** The row, or a copy of it whose new fields note when they are read. */
  watch<Row>(row: Row, prefix = ''): Row {
    const isPlain = isObject(row) && Object.getPrototypeOf(row) === Object.prototype;
    const isOfInterest = (field: string): boolean => field.startsWith(prefix) && !this.#read.has(field);
    if (!(isPlain || Array.isArray(row)) || !this.#fields.some(isOfInterest)) return row;
    const copy = Array.isArray(row) ? [...row] : { ...row };
    for (const [key, original] of Object.entries(row)) {
      const field = prefix + key;
      let value = this.watch(original, `${field}.`);
      const get = (): unknown => {
        this.#read.add(field);
        return value;
      };
      const isNew = this.#fields.includes(field);
      if (isNew) this.offer(field);
      Object.defineProperty(copy, key, isNew ? { get, set: (next) => (value = next) } : { value });
    }
    return copy as Row;
  }

  get unread(): string[] {
    return this.#fields.filter((field) => this.#offered.has(field) && !this.#read.has(field));
  }
}

export function readWhole(value: unknown): void {
  if (isObject(value) || Array.isArray(value)) Object.values(value).forEach(readWhole);
}

/** A line for each field that a source has gained and the pipeline does not read. */
export const unreadFieldsOf = (sources: readonly SourceEntry[]): string[] =>
  sources.flatMap(({ id, unreadFields = [] }) =>
    unreadFields.map((field) => `${id}: ${JSON.stringify(field)}`),
  );

export function warnOfUnread({ id, unreadFields }: SourceEntry): string[] {
  if (!unreadFields) return [];
  const names = unreadFields.map((field) => JSON.stringify(field)).join(', ');
  const [what, them] = unreadFields.length > 1 ? ['new fields', 'them'] : ['a new field', 'it'];
  return [
    `${id} has ${what} that the pipeline does not read: ${names}. Add ${them} to a table, or to \`ignoredFields\` in the source.`,
  ];
}
