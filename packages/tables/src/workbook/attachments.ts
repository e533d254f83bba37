// What a sheet attaches to its cells by their addresses, and so must follow when rows move or columns are added.
import { utils } from '@e965/xlsx';
import type { WorkbookChange } from '../faults.ts';
import { uniqueNames } from '../unique-names.ts';
import type { Parts } from './parts.ts';
import type { Placement } from './placement.ts';
import {
  changed,
  type Element,
  element,
  escapeText,
  findElement,
  findElements,
  replaceElements,
  replaceItems,
} from './xml.ts';

/** The element at the new line of its row, or nothing if the row is left out or it spans rows that move. */
function follow(old: Element, placement: Placement): string {
  const { s: first, e: last } = utils.decode_range(old.attributes.ref ?? '');
  if (last.r < placement.headerLine) return changed(old, {});
  const line = first.r === last.r ? placement.newLine(first.r + 1) : undefined;
  if (line === undefined) return '';
  return changed(old, { ref: utils.encode_range({ ...first, r: line - 1 }, { ...last, r: line - 1 }) });
}

/** The box of a comment is a shape in another part, with row numbers of its own that count from 0. */
function followShape(shape: Element, placement: Placement): string | undefined {
  const prefix = /<(\w+):Row>/.exec(shape.inner)?.[1];
  const row = findElement(shape.inner, `${prefix}:Row`);
  if (!row) return undefined;
  const line = placement.newLine(Number(row.inner) + 1);
  if (line === undefined) return '';
  const down = line - 1 - Number(row.inner);
  const moved = replaceElements(shape.inner, row.name, (old) => changed(old, {}, String(line - 1)));
  const inner = replaceElements(moved, `${prefix}:Anchor`, (anchor) => {
    // Column, offset, row and offset, for two corners.
    const numbers = anchor.inner.split(',').map((text, place) => Number(text) + (place % 4 === 2 ? down : 0));
    return changed(anchor, {}, numbers.map((number) => Math.max(0, number)).join(', '));
  });
  return changed(shape, {}, inner);
}

export function moveComments(parts: Parts, sheetPath: string, placement: Placement): void {
  for (const [type, name] of [
    ['comments', 'comment'],
    ['threadedComment', 'threadedComment'],
  ] as const)
    for (const path of parts.pathsOf(sheetPath, type))
      parts.edit(path, (xml) => replaceElements(xml, name, (old) => follow(old, placement)));
  for (const path of parts.pathsOf(sheetPath, 'vmlDrawing'))
    parts.edit(path, (xml) =>
      replaceElements(xml, `${/<(\w+):shape\s/.exec(xml)?.[1]}:shape`, (shape) =>
        followShape(shape, placement),
      ),
    );
}

/** Moves links and merged cells with their rows. `xml` is the part of a sheet that stands after its rows. */
export function moveLinksAndMerges(xml: string, placement: Placement, changes: Set<WorkbookChange>): string {
  const linked = replaceItems(xml, 'hyperlinks', 'hyperlink', (link) => {
    const isShared = link.attributes.ref?.includes(':') && follow(link, placement) === '';
    if (isShared) changes.add('links-removed');
    return follow(link, placement);
  });
  return replaceItems(linked, 'mergeCells', 'mergeCell', (merge) => {
    const { s: first, e: last } = utils.decode_range(merge.attributes.ref ?? '');
    if (first.r !== last.r && last.r >= placement.headerLine) changes.add('cells-unmerged');
    return follow(merge, placement);
  });
}

/** Pictures and charts stay in place, as they mostly do when Excel sorts. LibreOffice writes a drawing with none in it. */
export const hasPictures = (parts: Parts, sheetPath: string): boolean =>
  parts.pathsOf(sheetPath, 'drawing').some((path) => parts.read(path).includes('Anchor'));

/** These rules stay in place too, which matters only if they do not hold for the whole list. */
export function hasRulesForSomeRows(xml: string, placement: Placement): boolean {
  const rules = ['conditionalFormatting', 'dataValidation'].flatMap((name) => findElements(xml, name));
  return rules.some(({ attributes }) =>
    attributes.sqref?.split(' ').some((range) => placement.splitsList(range)),
  );
}

/** A filter that left the added columns out would part them from their rows the next time that someone sorts by it. */
export function fitFilter(xml: string, placement: Placement): string {
  const fitted = replaceElements(xml, 'autoFilter', (filter) =>
    changed(
      filter,
      { ref: utils.encode_range(placement.fit(filter.attributes.ref ?? '')) },
      placement.movesRows ? '' : filter.inner,
    ),
  );
  return placement.movesRows ? replaceElements(fitted, 'sortState', () => '') : fitted;
}

/** Excel calls a file damaged if a table has both Group and group. The headings from `firstAdded` on give way. */
export function withTableHeadings(header: string[], firstAdded: number): string[] {
  const oneLine = header.map((heading) => heading.replace(/\s+/g, ' '));
  const keys = oneLine.map((heading) => heading.toLowerCase());
  return uniqueNames(keys).map((key, column) =>
    column < firstAdded ? (header[column] as string) : oneLine[column] + key.slice(keys[column]?.length),
  );
}

/** Makes one of Excel's tables, as made by "Format as Table", fit the new rows and columns. */
export function fitTable(xml: string, placement: Placement, header: readonly string[]): string {
  return replaceElements(fitFilter(xml, placement), 'table', (table) => {
    const old = utils.decode_range(table.attributes.ref ?? '');
    if (old.s.r + 1 !== placement.headerLine) return undefined;
    const range = placement.fit(table.attributes.ref ?? '');
    const inner = replaceElements(table.inner, 'tableColumns', (list) => {
      const columns = findElements(list.inner, 'tableColumn').map(({ attributes }) => attributes);
      const lastId = Math.max(...columns.map(({ id }) => Number(id)));
      const added = header
        .slice(old.e.c + 1, range.e.c + 1)
        .map((name, index) => element('tableColumn', { id: lastId + index + 1, name: escapeText(name) }));
      return changed(list, { count: columns.length + added.length }, list.inner + added.join(''));
    });
    // A row of totals is read as one more row, and is moved like the others.
    const totals = placement.movesRows ? { totalsRowCount: undefined } : {};
    return changed(table, { ref: utils.encode_range(range), ...totals }, inner);
  });
}
