import type { Names, SortOptions } from '@litesets/names';
import { annotate } from '../annotate.ts';
import type { ListJob } from '../job.ts';
import { workOn } from './work.ts';

/** `annotate`, able to make the lines of its output too, so that helpers can share all of the work. */
export function annotateAsText(names: Names, { order, convention, mcAsMac }: SortOptions): ListJob {
  const options = { order, convention, mcAsMac };
  return {
    ...annotate(names, options),
    async *lines(list, host, format) {
      for await (const { output } of workOn(list, 'annotate', { ...options, ...format }, host)) yield output;
    },
  };
}
