import { inByteOrder, type Names, type SortOptions } from '@litesets/names';
import { ExternalSort } from '../external-sort.ts';
import type { Row } from '../input/table.ts';
import { NO_ADDITIONS } from '../output/formats.ts';
import type { ListJob } from './list-command.ts';

/** The sorter's file is UTF-8, which cannot hold the lone surrogates that `inByteOrder` may give. */
const storable = (key: string): string =>
  inByteOrder(key).replace(/[\ud7ff-\uffff]/g, (unit) => `\ud7ff${unit.charCodeAt(0).toString(16)}`);

export function sort(names: Names, options: SortOptions): ListJob {
  return {
    additions: NO_ADDITIONS,
    async *run(people) {
      const sorter = new ExternalSort<Row>();
      // Rows without a name go last.
      for await (const batch of people)
        for (const { row, name } of batch)
          sorter.add(name ? `0${storable(names.sortKey(name, options))}` : '1', row);
      for (const rows of sorter.batches()) yield rows.map((row) => ({ row, added: [] }));
    },
  };
}
