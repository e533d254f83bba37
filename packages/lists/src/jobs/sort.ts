import { inByteOrder, type Names, type SortOptions } from '@litesets/names';
import { NO_ADDITIONS, type Row } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { readPeople } from '../people.ts';
import { ExternalSort } from './external-sort.ts';

/** The sorter's file is UTF-8, which cannot hold the lone surrogates that `inByteOrder` may give. */
const storable = (key: string): string =>
  inByteOrder(key).replace(/[\ud7ff-\uffff]/g, (unit) => `\ud7ff${unit.charCodeAt(0).toString(16)}`);

export function sort(names: Names, options: SortOptions): ListJob {
  return {
    additions: NO_ADDITIONS,
    async *run(list, host) {
      const { openScratchFile } = host;
      const sorter = new ExternalSort<Row>(openScratchFile);
      // Rows without a name go last.
      for await (const batch of readPeople(list, host))
        for (const { row, name } of batch)
          sorter.add(name ? `0${storable(names.sortKey(name, options))}` : '1', row);
      for (const rows of sorter.batches()) yield rows.map((row) => ({ row, added: [] }));
    },
  };
}
