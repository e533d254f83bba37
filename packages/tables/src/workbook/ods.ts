// What SheetJS does not do for LibreOffice's own format.
import type { WorkBook } from '@e965/xlsx';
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

/** Marks the hidden sheets, and takes the XML escapes out of their names. */
export function withOdsSheets(book: WorkBook, content: string): WorkBook {
  const hiddenStyles = findElements(content, 'style:style')
    .filter(
      ({ inner }) => findElement(inner, 'style:table-properties')?.attributes['table:display'] === 'false',
    )
    .map(({ attributes }) => attributes['style:name']);
  const visibility = findElements(content, 'table:table').map(({ attributes }) => ({
    Hidden: hiddenStyles.includes(attributes['table:style-name']) ? (1 as const) : (0 as const),
  }));
  const plain = (name: string): string =>
    name.replace(/&(\w+);/g, (text, entity) => ENTITIES[entity] ?? text);
  return {
    SheetNames: book.SheetNames.map(plain),
    Sheets: Object.fromEntries(Object.entries(book.Sheets).map(([name, sheet]) => [plain(name), sheet])),
    Workbook: { ...book.Workbook, Sheets: visibility },
  };
}
