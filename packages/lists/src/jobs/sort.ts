import type { Names } from '@litesets/match';
import { inByteOrder, type SortOptions } from '@litesets/names';
import { NO_ADDITIONS, type Row } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { ExternalSort } from './external-sort.ts';
import { rowsOf } from './packed-row.ts';
import { workOn } from './work.ts';

/** The sorter's file is UTF-8, which cannot hold the lone surrogates that `inByteOrder` may give. */
const storable = (key: string): string =>
  inByteOrder(key).replace(/[\ud7ff-\uffff]/g, (unit) => `\ud7ff${unit.charCodeAt(0).toString(16)}`);

export function sort(names: Names, { order, convention, mcAsMac }: SortOptions): ListJob {
  const options = { order, convention, mcAsMac };
  return {
    additions: NO_ADDITIONS,
    async *run(list, host) {
      const sorter = new ExternalSort<Row>(host.openScratchFile);
      // Rows without a name go last.
      for await (const { held, output: keys } of workOn(names, list, { name: 'sort', options }, host))
        for (const [place, row] of rowsOf(held).entries())
          sorter.add(keys[place] === undefined ? '1' : `0${storable(keys[place])}`, row);
      for (const rows of sorter.batches(host.reporter)) yield rows.map((row) => ({ row, added: [] }));
    },
  };
}
