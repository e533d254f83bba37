import type { Names, SortOptions } from '@litesets/names';
import type { Row } from '@litesets/tables';
import { ANNOTATIONS } from '../annotations.ts';
import type { ListJob } from '../job.ts';
import { workOn } from './work.ts';

export function annotate(names: Names, { order, convention, mcAsMac }: SortOptions): ListJob {
  const options = { order, convention, mcAsMac };
  return {
    additions: ANNOTATIONS,
    async *run(list, host) {
      for await (const { rows, output } of workOn(names, list, { name: 'describe', options }, host))
        yield output.map((added, place) => ({ row: rows[place] as Row, added }));
    },
    async *lines(list, host, format) {
      for await (const { output } of workOn(
        names,
        list,
        { name: 'annotate', options: { ...options, ...format } },
        host,
      ))
        yield output;
    },
  };
}
