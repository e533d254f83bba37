import type { Names } from '@litesets/match';
import type { Layout, Row } from '@litesets/tables';
import { type Affix, affixKind } from './affix.ts';
import { type Content, type Fit, fitOf, judgeColumn } from './content.ts';
import { type Heading, readHeading } from './heading.ts';
import type { Part } from './parts.ts';

const MAX_AFFIX_CELLS = 20;

/** A column, with what its heading and its first cells say of it. */
export interface Column {
  position: number;
  heading: Heading;
  cells: string[];
  content: Content | undefined;
  fit: Fit;
  /** What it could hold, if it is a part of a name at all. */
  part: Part | undefined;
  /** The heading is not understood, so only the content speaks for `part`. */
  isGuessed: boolean;
}

export type Sample = Pick<Layout, 'header' | 'hasHeader'> & { sample: Row[] };

/** "Title" may head books or jobs, and "Prefix" dialling codes. */
function holdsAffix(names: Names, cells: string[], affix: Affix): boolean {
  const kinds = cells
    .filter((cell) => /[\p{L}\d]/u.test(cell))
    .slice(0, MAX_AFFIX_CELLS)
    .map((cell) => affixKind(names, cell, affix));
  const count = (wanted: string): number => kinds.filter((kind) => kind === wanted).length;
  return kinds.length === 0 || count('known') > count('unknown');
}

function guessPart(
  names: Names,
  { content, fit, cells }: Column,
  before: Column | undefined,
): Part | undefined {
  if (fit !== 'clear' && cells.some(Boolean) && holdsAffix(names, cells, 'title')) return 'title';
  if (!content || content.thing >= 0.5) return undefined;
  const { given, surname } = content;
  const followsGiven = before?.part === 'given' || before?.part === 'middle';
  if (fit === 'clear' && given < 0.7) return 'name';
  if (given >= 0.7 && (given > surname || (given === surname && !followsGiven)))
    return followsGiven ? 'middle' : 'given';
  return surname >= 0.5 ? 'surname' : undefined;
}

function headedPart(names: Names, column: Column, headings: Heading[]): Part | undefined {
  const { part, owner, subject } = column.heading;
  const has = (wanted: Part): boolean =>
    headings.some((other) => other.part === wanted && other.owner === owner);
  if (part === 'title' || part === 'suffix')
    return subject !== 'thing' && holdsAffix(names, column.cells, part) ? part : undefined;
  if (column.content && column.content.text < 0.5) return undefined;
  const isAlone = !has(part === 'given' ? 'surname' : 'given');
  if (column.heading.mayBeWhole && isAlone && (column.content?.oneWord ?? 1) < 0.3) return 'name';
  if (part === 'second-name') return has('surname') ? 'middle' : 'surname';
  if (part === 'other-names') return has('given') ? 'middle' : 'given';
  return part ?? (subject === 'thing' ? undefined : 'name');
}

export function describeColumns(names: Names, { header, hasHeader, sample }: Sample): Column[] {
  const headings = header.map((text) => readHeading(names, hasHeader ? text : ''));
  const columns: Column[] = [];
  for (const [position, heading] of headings.entries()) {
    const cells = sample.map((row) => row.cells[position]?.trim() ?? '');
    const content = judgeColumn(names, cells);
    const isGuessed = heading.subject === 'unknown' && heading.part === undefined;
    const column: Column = {
      position,
      heading,
      cells,
      content,
      fit: fitOf(content),
      part: undefined,
      isGuessed,
    };
    column.part = isGuessed ? guessPart(names, column, columns.at(-1)) : headedPart(names, column, headings);
    columns.push(column);
  }
  return columns;
}
