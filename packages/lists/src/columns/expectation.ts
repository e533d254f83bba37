import type { Names } from '@litesets/match';
import type { Expectation, Row } from '@litesets/tables';
import { describeColumns } from './column.ts';
import { fitOf, judgeCell, judgeColumn } from './content.ts';
import { isNumber, positionsOf } from './flags.ts';
import { type Heading, readHeading } from './heading.ts';
import type { ColumnOptions } from './parts.ts';
import { bestReadings } from './ranking.ts';
import { findReadings } from './readings.ts';

const MAX_HEADING_LENGTH = 80;

const namesAPerson = ({ part, subject }: Heading): boolean =>
  subject !== 'thing' &&
  (part === 'name' ||
    part === 'surname' ||
    part === 'second-name' ||
    part === 'given' ||
    (!part && (subject === 'person' || subject === 'contact')));

/** Whether a cell, or two neighbours, are a well-known given name and surname. */
function holdsPerson(names: Names, cells: string[]): boolean {
  const judged = cells.map((cell) => judgeCell(names, cell));
  return judged.some((content, index) => {
    const pair = [judged[index - 1], judged[index + 1]].some((other) => other?.surname === 1);
    const isPerson = content?.whole === 1 || (content?.given === 1 && pair);
    return isPerson && !readHeading(names, cells[index] as string).isKnown;
  });
}

function headerKind(names: Names, cells: string[]): ReturnType<Expectation['isHeader']> {
  const headings = cells
    .filter((cell) => cell.length < MAX_HEADING_LENGTH)
    .map((cell) => readHeading(names, cell))
    .filter(namesAPerson);
  if (headings.some(({ isUsual, part }) => isUsual && part && part !== 'given')) return true;
  // Child and Guest are surnames too, and Member may be a cell of data.
  if (!headings.some(({ part, isKnown }) => part || isKnown) || holdsPerson(names, cells)) return false;
  return headings.some(({ isUsual }) => isUsual) && cells.length > 1 ? true : 'perhaps';
}

/** One word that is no name, above whole names. */
function isUnknownHeading(names: Names, first: string, rest: string[]): boolean {
  const [heading, below] = [judgeCell(names, first), judgeColumn(names, rest)];
  if (!heading || !below || fitOf(below) !== 'clear' || below.oneWord > 0) return false;
  return heading.oneWord === 1 && heading.given + heading.surname + heading.foreign === 0;
}

function startsWithData(names: Names, [first, ...rest]: Row[]): boolean {
  if (!first) return true;
  if (first.cells.length === 1)
    return !isUnknownHeading(
      names,
      first.cells[0] as string,
      rest.map(({ cells }) => cells[0] ?? ''),
    );
  const below = describeColumns(names, { header: first.cells, hasHeader: false, sample: rest });
  const tops = below
    .filter(({ content }) => content && content.text < 0.2)
    .map(({ position }) => judgeCell(names, first.cells[position] ?? '')?.text);
  // Over numbers, a word is a heading and a number is data.
  if (tops.includes(1)) return false;
  if (holdsPerson(names, first.cells)) return true;
  const isNameLike = (position: number): boolean => {
    const cell = first.cells[position] ?? '';
    const content = judgeCell(names, cell);
    return content?.oneWord === 0
      ? content.whole > 0 || tops.includes(0)
      : tops.includes(0) && below[position]?.part !== 'name';
  };
  return below.some(({ part, position }) => part !== undefined && isNameLike(position));
}

/** What the table reader needs to know of a list of people, to find its sheet, delimiter and header. */
export function expectPeople(names: Names, options: ColumnOptions): Expectation {
  const wanted = options.column ?? options.surnameColumn;
  const heading = wanted && !isNumber(wanted) ? wanted : undefined;
  return {
    isHeader: (cells) => (heading ? positionsOf(cells, heading).length > 0 : headerKind(names, cells)),
    startsWithData: (rows) => heading === undefined && startsWithData(names, rows),
    isWanted: (rows) =>
      bestReadings(
        findReadings(
          describeColumns(names, { header: rows[0]?.cells ?? [], hasHeader: false, sample: rows.slice(1) }),
        ),
      ).length > 0,
    hasColumns: options.column !== undefined,
  };
}
