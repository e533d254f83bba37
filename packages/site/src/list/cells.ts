import { type NameColumns, PART_LABELS } from '@litesets/lists';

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
