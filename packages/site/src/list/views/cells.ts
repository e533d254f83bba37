import { type NameColumns, PART_LABELS } from '@litesets/lists';
import type { ChosenList } from '../../worker/protocol.ts';

/** Limits of what is drawn. A saved file has everything. */
export const MOST_COLUMNS = 60;
const MOST_CHARACTERS = 300;

export const shown = (text = ''): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

/** With its number, if its heading alone does not tell it from the others. */
export function columnTitle(header: string[], position: number): string {
  const heading = header[position] ?? '';
  if (heading.trim() === '') return `column ${position + 1}`;
  const isUnique = header.indexOf(heading) === header.lastIndexOf(heading);
  return isUnique ? shown(heading) : `${shown(heading)} (column ${position + 1})`;
}

/** In the order of a written name. */
export const namePositions = (columns: NameColumns): number[] =>
  Object.keys(PART_LABELS).flatMap((part) => columns[part as keyof NameColumns] ?? []);

/** A row's name as one text. A row that has both a whole name and its parts gives the parts. */
export function nameIn(cells: readonly string[], { name, ...parts }: NameColumns): string {
  const columns = cells[parts.surname ?? -1]?.trim() ? parts : { ...parts, name };
  const filled = namePositions(columns).map((position) => cells[position]?.trim());
  return shown(filled.filter(Boolean).join(' '));
}

/** The columns that hold no part of the name, as many as are drawn. */
export function otherPositions({ layout, columns }: ChosenList): number[] {
  const taken = namePositions(columns);
  return [...layout.header.keys()].filter((position) => !taken.includes(position)).slice(0, MOST_COLUMNS);
}

export const inFigures = (count: number): string => count.toLocaleString('en');
export const countOfPeople = (count: number): string =>
  count === 1 ? '1 person' : `${inFigures(count)} people`;
