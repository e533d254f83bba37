import type { Names, ParsedName, SortOptions } from '@litesets/names';
import type { Additions } from '@litesets/tables';
import type { ListJob } from './job.ts';
import { type Person, readPeople } from './people.ts';

const PARTS: readonly (keyof ParsedName)[] = [
  'title',
  'given',
  'middle',
  'patronym',
  'surname',
  'particle',
  'core',
  'suffix',
  'nickname',
];
const COLUMNS = [...PARTS.map((part) => `parsed_${part}`), 'sort_key', 'proper_case'];
const BLANKS = COLUMNS.map(() => '');

export const ANNOTATIONS: Additions = {
  columns: COLUMNS,
  toJson: (values) => ({
    parsed: Object.fromEntries(PARTS.map((part, index) => [part, values[index]])),
    sortKey: values.at(-2),
    properCase: values.at(-1),
  }),
};

/** The values of `ANNOTATIONS` for a row. */
export function describer(names: Names, options: SortOptions): (person: Person) => string[] {
  return ({ name, text }) => {
    if (!name) return BLANKS;
    const parsed = names.parseName(name, options);
    return [
      ...PARTS.map((part) => parsed[part] ?? ''),
      names.sortKey(parsed, options),
      names.properCase(text),
    ];
  };
}

export function annotate(names: Names, options: SortOptions): ListJob {
  const describe = describer(names, options);
  return {
    additions: ANNOTATIONS,
    async *run(list, host) {
      for await (const people of readPeople(list, host))
        yield people.map((person) => ({ row: person.row, added: describe(person) }));
    },
  };
}
