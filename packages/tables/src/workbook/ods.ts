// What SheetJS does not do for LibreOffice's own format.
import type { CellObject, WorkBook } from '@e965/xlsx';
import { strFromU8, strToU8 } from 'fflate';
import type { Files } from './parts.ts';
import { findElement, findElements, replaceElements } from './xml.ts';

const ENTITIES: Record<string, string> = { amp: '&', apos: "'", quot: '"', lt: '<', gt: '>' };

/** SheetJS ignores all but one condition of a number format, and prints a line on the console for each. */
export function removeOdsConditions(files: Files): void {
  for (const path of ['content.xml', 'styles.xml']) {
    const bytes = files[path];
    if (!bytes) continue;
    files[path] = strToU8(
      replaceElements(strFromU8(bytes), 'style:map', ({ attributes }) =>
        attributes['style:condition'] === 'value()&gt;=0' ? undefined : '',
      ),
    );
  }
}

/** SheetJS often misses a cell's number format, but the file also has the text that the cell shows. */
function mendFromShown(cell: CellObject | undefined): void {
  if (cell?.t !== 'n' || !cell.w) return;
  const { w: shown } = cell;
  const percent = /\d(?:[.,](\d+))?\s?%$/.exec(shown);
  if (percent) cell.z ??= percent[1] ? `0.${'0'.repeat(percent[1].length)}%` : '0%';
  else if (/^\d+:\d\d$/.test(shown) && Number(cell.v) >= 1 && cell.z === 'HH:MM:SS') cell.z = '[h]:mm';
  // It reads a wrong value for a date that is out of range, and drops the fraction of a second.
  else if (/^#|:\d\d[.,]\d+$/.test(shown)) Object.assign(cell, { t: 's', v: shown, z: undefined });
  else if (/^0\d+$|^\d+\.\d*0$/.test(shown)) cell.z ??= shown.replace(/^\d+\./, '0.').replace(/\d/g, '0');
  // The format that it falls back on would swap the day and the month for most of the world.
  else if (cell.z === 'm/d/yy') cell.z = Number.isInteger(cell.v) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
}

/** Marks the hidden sheets, takes the XML escapes out of their names, and mends their cells. */
export function withOdsSheets(book: WorkBook, content: string): WorkBook {
  const hiddenStyles = findElements(content, 'style:style')
    .filter(
      ({ inner }) => findElement(inner, 'style:table-properties')?.attributes['table:display'] === 'false',
    )
    .map(({ attributes }) => attributes['style:name']);
  const visibility = findElements(content, 'table:table').map(({ attributes }) => ({
    Hidden: hiddenStyles.includes(attributes['table:style-name']) ? (1 as const) : (0 as const),
  }));
  for (const sheet of Object.values(book.Sheets))
    for (const row of sheet['!data'] ?? []) row?.forEach(mendFromShown);
  const plain = (name: string): string =>
    name.replace(/&(\w+);/g, (text, entity) => ENTITIES[entity] ?? text);
  return {
    SheetNames: book.SheetNames.map(plain),
    Sheets: Object.fromEntries(Object.entries(book.Sheets).map(([name, sheet]) => [plain(name), sheet])),
    Workbook: { ...book.Workbook, Sheets: visibility },
  };
}
