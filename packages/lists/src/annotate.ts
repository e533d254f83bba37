import type { Name, Names, ParsedName, SortOptions } from '@litesets/names';
import type { ListJob } from './job.ts';
import { nameText } from './people.ts';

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

export function annotate(names: Names, options: SortOptions): ListJob {
  const describe = (name: Name): string[] => {
    const parsed = names.parseName(name, options);
    const { title, given, middle, patronym, surname, particle, core, suffix, nickname } = parsed;
    return [
      title,
      given,
      middle,
      patronym,
      surname,
      particle,
      core,
      suffix,
      nickname,
      names.sortKey(parsed, options),
      names.properCase(nameText(name)),
    ];
  };
  return {
    additions: {
      columns: COLUMNS,
      toJson: (values) => ({
        parsed: Object.fromEntries(PARTS.map((part, index) => [part, values[index]])),
        sortKey: values.at(-2),
        properCase: values.at(-1),
      }),
    },
    async *run(people) {
      for await (const batch of people)
        yield batch.map(({ row, name }) => ({ row, added: name ? describe(name) : BLANKS }));
    },
  };
}
