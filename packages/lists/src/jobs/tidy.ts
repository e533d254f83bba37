import type { Names } from '@litesets/match';
import { NO_ADDITIONS, type Row, withCells } from '@litesets/tables';
import type { ListJob } from '../job.ts';
import { personReader } from '../people.ts';
import { rowTidier } from '../tidy-row.ts';
import { counted } from './notes.ts';

/** One cell that `tidy` changed. */
export interface NameChange {
  line: number;
  /** The cell's position in its row. */
  column: number;
  before: string;
  after: string;
}

export interface TidyOptions {
  onChange?(change: NameChange): void;
}

/** Every row in its own columns, with the name cells put right. */
export function tidy(names: Names, { onChange }: TidyOptions = {}): ListJob {
  return {
    additions: NO_ADDITIONS,
    async *run(list, { reporter }) {
      const readPerson = personReader(list, names);
      const tidyCells = rowTidier(list, names);
      let [rowCount, changedCount] = [0, 0];
      function tidyRow(row: Row): Row {
        const person = readPerson(row);
        if (person.problem) reporter.badRow(row.line, person.problem);
        // The cells of a damaged row may have slipped into the wrong columns.
        if (person.problem) return row;
        const cells = tidyCells(row.cells, person);
        const changes = cells
          .map((after, column) => ({ line: row.line, column, before: row.cells[column] as string, after }))
          .filter(({ before, after }) => before !== after);
        if (changes.length === 0) return row;
        changedCount++;
        for (const change of changes) onChange?.(change);
        return withCells(row, cells, list.header);
      }
      for await (const rows of list.batches) {
        rowCount += rows.length;
        reporter.advance(rows.length);
        yield rows.map((row) => ({ row: tidyRow(row), added: [] }));
      }
      reporter.note(
        `Changed the name in ${changedCount.toLocaleString('en')} of ${counted(rowCount, 'row')}.`,
      );
    },
  };
}
