import type { Names } from '@litesets/match';
import type { SortOptions } from '@litesets/names';
import { ANNOTATIONS } from '../annotations.ts';
import type { ListJob } from '../job.ts';
import { rowsOf } from './packed-row.ts';
import { workOn } from './work.ts';

export function annotate(names: Names, { order, convention, mcAsMac }: SortOptions): ListJob {
  const options = { order, convention, mcAsMac };
  return {
    additions: ANNOTATIONS,
    async *run(list, host) {
      for await (const { held, output } of workOn(names, list, { name: 'describe', options }, host))
        yield rowsOf(held).map((row, place) => ({ row, added: output[place] as string[] }));
    },
    async *lines(list, host, format) {
      for await (const { output } of workOn(
        names,
        list,
        { name: 'annotate', options: { ...options, ...format } },
        host,
        () => [],
      ))
        yield output;
    },
  };
}
