import { inByteOrder, type Names, type SortOptions } from '@litesets/names';
import { NO_ADDITIONS, type Row } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { readPeople, sortKeyOf } from '../people.ts';
import { ExternalSort } from './external-sort.ts';

/** The sorter's file is UTF-8, which cannot hold the lone surrogates that `inByteOrder` may give. */
const storable = (key: string): string =>
  inByteOrder(key).replace(/[\ud7ff-\uffff]/g, (unit) => `\ud7ff${unit.charCodeAt(0).toString(16)}`);

export function sort(names: Names, options: SortOptions): ListJob {
  return {
    additions: NO_ADDITIONS,
    async *run(list, host) {
      const sorter = new ExternalSort<Row>(host.openScratchFile);
      // Rows without a name go last.
      for await (const people of readPeople(list, host))
        for (const person of people)
          sorter.add(person.name ? `0${storable(sortKeyOf(names, person, options))}` : '1', person.row);
      for (const rows of sorter.batches(host.reporter)) yield rows.map((row) => ({ row, added: [] }));
    },
  };
}
