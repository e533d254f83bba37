import { foldKey } from '@litesets/clean';
import type { Sample } from './column.ts';
import { shown } from './flags.ts';
import { type NameColumns, PART_LABELS, type Part } from './parts.ts';

export const columnName = ({ header, hasHeader }: Sample, position: number): string =>
  hasHeader && shown(header[position]) ? `"${shown(header[position])}"` : `column ${position + 1}`;

/** Which columns are used, and for what. */
export function describeChoice(table: Sample, columns: NameColumns): string {
  const used = (Object.keys(PART_LABELS) as Part[]).flatMap((part) => {
    const position = columns[part];
    return position === undefined ? [] : `${columnName(table, position)} (${PART_LABELS[part]})`;
  });
  return `Names are read from ${used.join(', ')}${table.hasHeader ? '' : '; there is no header'}.`;
}

/** The flags that choose these columns. A heading that is repeated, or that a shell would change, goes by its number. */
export function flagsFor(
  { header, hasHeader }: Sample,
  { name, given, initials, surname }: NameColumns,
): string {
  const flag = (option: string, position: number | undefined): string[] => {
    if (position === undefined) return [];
    const heading = header[position]?.trim() ?? '';
    const isUnique = header.filter((other) => foldKey(other) === foldKey(heading)).length === 1;
    const isSafe = hasHeader && isUnique && /^\p{L}[\p{L}\p{N} '’_./()-]{0,59}$/u.test(heading);
    return [`${option} ${isSafe ? `"${heading}"` : position + 1}`];
  };
  const flags =
    (given ?? initials ?? name ?? surname) === name
      ? flag('--column', name)
      : [...flag('--given-column', given ?? initials), ...flag('--surname-column', surname)];
  return flags.join(' ');
}
