import type { Names } from '@litesets/match';
import type { ParseOptions, SortOptions } from '@litesets/names';
import { type Layout, type Row, textFormat, type WriteOptions } from '@litesets/tables';
import { ANNOTATIONS, describer } from '../annotations.ts';
import type { NameColumns } from '../columns/parts.ts';
import { type Person, personReader, sortKeyOf } from '../people.ts';
import { finder } from './finder.ts';

/** What a job does to each batch of people, whatever the other batches hold. Settings and results are plain data, so another thread can do it. */
const TASKS = {
  describe(names: Names, options: SortOptions) {
    const describe = describer(names, options);
    return (people: Person[]) => people.map(describe);
  },
  // With the lines of text made too, the main thread is left only to read and write.
  annotate(names: Names, options: SortOptions & WriteOptions, layout: Layout) {
    const describe = describer(names, options);
    const format = textFormat(layout, ANNOTATIONS, options);
    return (people: Person[]): string =>
      people.map((person) => format.line({ row: person.row, added: describe(person) })).join('');
  },
  sort: (names: Names, options: SortOptions) => (people: Person[]) =>
    people.map((person) => (person.name ? sortKeyOf(names, person, options) : undefined)),
  search: finder,
};

export type TaskName = keyof typeof TASKS;
type TaskOptions<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = ReturnType<ReturnType<(typeof TASKS)[Name]>>;

export interface Task<Name extends TaskName = TaskName> {
  name: Name;
  options: TaskOptions<Name>;
  list: Layout & ParseOptions & { columns: NameColumns };
}

export interface Done<Output = unknown> {
  output: Output;
  problems: [line: number, problem: string][];
}

export function taskRunner(names: Names, { name, options, list }: Task): (rows: Row[]) => Done {
  const read = personReader(list, names);
  const work = TASKS[name](names, options as never, list);
  return (rows) => {
    const people = rows.map(read);
    const problems: Done['problems'] = [];
    for (const { row, problem } of people) if (problem) problems.push([row.line, problem]);
    return { output: work(people), problems };
  };
}
