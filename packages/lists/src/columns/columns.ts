import type { Names } from '@litesets/match';
import { ListError, type Notice } from '../faults.ts';
import { type Column, describeColumns, type Sample } from './column.ts';
import { findColumn, listColumns } from './flags.ts';
import { columnName, describeChoice, flagsFor } from './messages.ts';
import type { ColumnOptions, NameColumns } from './parts.ts';
import { bestReadings, fitOfReading } from './ranking.ts';
import { findReadings, mainColumn, type Reading, readingsAround, withCompanions } from './readings.ts';

type Note = [message: string, notice: Notice];

const FLAGS = '--column NAME, or --given-column and --surname-column';

const positions = (reading: Reading): NameColumns =>
  Object.fromEntries(
    Object.entries(reading).flatMap(([part, column]) => (column ? [[part, column.position]] : [])),
  );

/** The readings that agree with the flags. */
function readingsFor(columns: Column[], { name, given, surname }: Reading, table: Sample): Reading[] {
  if (name) return [name.heading.part === 'surname' ? { surname: name } : { name }];
  if (surname && given) return [withCompanions(columns, { given, surname })];
  if (surname) return readingsAround(columns, surname);
  if (given) {
    const surnames = columns.filter((column) => column.part === 'surname' && column !== given);
    const own = surnames.filter(({ heading }) => heading.owner === given.heading.owner);
    return bestReadings(
      (own.length > 0 ? own : surnames).map((surname) => withCompanions(columns, { given, surname })),
    );
  }
  // One name a line, whatever the names are.
  if (!table.hasHeader && columns.length === 1) return [{ name: columns[0] }];
  return bestReadings(findReadings(columns));
}

function only(readings: Reading[], table: Sample): Reading {
  if (readings.length > 1) {
    const choices = readings.map((reading) => `\n  ${flagsFor(table, positions(reading))}`);
    throw new ListError(`Several columns could hold the name. Choose one of:${choices.join('')}`, {
      code: 'choose-name-columns',
      option: 'column',
      header: table.header,
      choices: readings.map(positions),
    });
  }
  if (readings[0]) return readings[0];
  const hint = table.hasHeader ? ' If that is a row of data, add --no-header.' : '';
  const cells = table.hasHeader ? table.header : (table.sample[0]?.cells ?? []);
  throw new ListError(
    `No column looks like a name. Choose with ${FLAGS}, from: ${listColumns(cells)}.${hint}`,
    { code: 'no-name-column', option: 'column', header: table.header, hasHeader: table.hasHeader },
  );
}

/** Finds the name by the flags, the headings and the content. `notes` say which columns those are, and any doubt. */
export function findColumns(
  names: Names,
  table: Sample,
  options: ColumnOptions,
): { columns: NameColumns; notes: Note[] } {
  const all = describeColumns(names, table);
  const named = (wanted: string | undefined): Column | undefined =>
    wanted ? all[findColumn(table.header, wanted)] : undefined;
  const chosen = {
    name: named(options.column),
    given: named(options.givenColumn),
    surname: named(options.surnameColumn),
  };
  const reading = only(readingsFor(all, chosen, table), table);
  for (const part of ['title', 'middle', 'suffix'] as const)
    if (options[`${part}Column`] !== undefined) reading[part] = named(options[`${part}Column`]);
  if (reading.middle && !reading.surname)
    throw new ListError(
      '--middle-column needs a column of surnames. Add --given-column and --surname-column.',
      { code: 'middle-without-surname', option: 'surnameColumn' },
    );

  const columns = positions(reading);
  const notes: Note[] = [[describeChoice(table, columns), { code: 'columns-chosen', columns }]];
  const main = mainColumn(reading);
  if (!chosen.name && !chosen.surname && main.content && /doubtful|unfit/.test(fitOfReading(reading)))
    notes.push([
      `Few cells of ${columnName(table, main.position)} are known as people's names. If the names are elsewhere, choose with ${FLAGS}.`,
      { code: 'few-known-names', option: 'column', position: main.position },
    ]);
  return { columns, notes };
}
