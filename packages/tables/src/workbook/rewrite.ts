import { utils } from '@e965/xlsx';
import { strToU8 } from 'fflate';
import type { WorkbookChange } from '../faults.ts';
import { concatBytes } from '../streams.ts';
import type { Rewritten, SheetContent, WorkbookSource } from '../table.ts';
import {
  fitFilter,
  fitTable,
  hasPictures,
  hasRulesForSomeRows,
  moveComments,
  moveLinksAndMerges,
  withTableHeadings,
} from './attachments.ts';
import { CellMaker, withWidths } from './cells.ts';
import { convertToXlsx } from './convert.ts';
import { type FormulaScope, refersToList } from './formulas.ts';
import { WORKBOOK_TYPE } from './new-workbook.ts';
import { unpack } from './open.ts';
import { CONTENT_TYPES, Parts } from './parts.ts';
import { Placement } from './placement.ts';
import { SheetRows } from './sheet-rows.ts';
import { Styles } from './styles.ts';
import { changed, findElement, findElements, replaceElements } from './xml.ts';

/** A workbook's parts, and the paths of the two that matter most. */
interface Book {
  parts: Parts;
  path: string;
  sheetPath: string;
}

/** Undefined for a workbook that is not xlsx. */
function openXlsx(bytes: Uint8Array, sheetIndex: number): Book | undefined {
  const parts = new Parts(unpack(bytes) ?? {});
  const [path = ''] = parts.pathsOf('', 'officeDocument');
  const sheet = path.endsWith('.xml') ? findElements(parts.read(path), 'sheet')[sheetIndex] : undefined;
  const [, id = ''] = Object.entries(sheet?.attributes ?? {}).find(([name]) => name.endsWith(':id')) ?? [];
  const sheetPath = parts.related(path, 'worksheet').get(id);
  return sheetPath && parts.read(sheetPath).includes('<sheetData') ? { parts, path, sheetPath } : undefined;
}

/** An xlsx file may hold no macros, and must say that it is neither a template nor a workbook that has them. */
function removeMacros({ parts, path }: Book): boolean {
  parts.edit(CONTENT_TYPES, (xml) =>
    replaceElements(xml, 'Override', (type) =>
      type.attributes.PartName === `/${path}` ? changed(type, { ContentType: WORKBOOK_TYPE }) : undefined,
    ),
  );
  return parts.remove(path, 'vbaProject');
}

/** The text of a row that is left out must not stay behind in the file, unseen. */
function forgetUnusedText({ parts, path, sheetPath }: Book): void {
  const used = new Set<number>();
  for (const sheet of parts.pathsOf(path, 'worksheet'))
    for (const { attributes, inner } of findElements(parts.read(sheet), 'c'))
      if (attributes.t === 's') used.add(Number(findElement(inner, 'v')?.inner));
  for (const strings of parts.pathsOf(path, 'sharedStrings'))
    parts.edit(strings, (xml) =>
      replaceElements(xml, 'si', (_, index) => (used.has(index) ? undefined : '<si><t/></si>')),
    );

  const links = findElements(parts.read(sheetPath), 'hyperlink').flatMap(({ attributes }) =>
    Object.values(attributes),
  );
  const [targets, linked] = [parts.related(sheetPath, 'hyperlink'), new Set(links)];
  parts.unlink(sheetPath, (id) => targets.has(id) && !linked.has(id));
}

const isUsedElsewhere = ({ parts, path, sheetPath }: Book, scope: FormulaScope): boolean =>
  parts
    .pathsOf(path, 'worksheet')
    .filter((sheet) => sheet !== sheetPath)
    .some((sheet) => findElements(parts.read(sheet), 'f').some(({ inner }) => refersToList(inner, scope)));

/** The saved results of formulas may be out of date, so the spreadsheet is asked to work them out again. */
function recalculateOnOpening(xml: string): string {
  if (findElement(xml, 'calcPr'))
    return replaceElements(xml, 'calcPr', (old) => changed(old, { fullCalcOnLoad: 1 }));
  const before = ['definedNames', 'externalReferences', 'functionGroups', 'sheets'].map((name) =>
    findElement(xml, name),
  );
  const { end = 0 } = before.find(Boolean) ?? {};
  return `${xml.slice(0, end)}<calcPr fullCalcOnLoad="1"/>${xml.slice(end)}`;
}

/** The range of a sheet's filter is stored a second time, as a hidden name. */
const fitFilterName = (xml: string, sheetIndex: number, placement: Placement): string =>
  replaceElements(xml, 'definedName', (name) => {
    const { attributes, inner } = name;
    if (attributes.name !== '_xlnm._FilterDatabase' || Number(attributes.localSheetId) !== sheetIndex)
      return undefined;
    const fit = (range: string): string =>
      utils.encode_range(placement.fit(range.replaceAll('$', ''))).replace(/[A-Z]+|\d+/g, '$$$&');
    return changed(name, {}, inner.replace(/(?<=!)[$A-Z\d:]+$/, fit));
  });

function rewriteSheet(
  book: Book,
  source: WorkbookSource,
  given: SheetContent,
  changes: Set<WorkbookChange>,
): void {
  const { parts, path, sheetPath } = book;
  const { sheet, headerLine } = source;
  const placement = new Placement(source, given);
  const tables = parts.pathsOf(sheetPath, 'table');
  const content =
    tables.length > 0 ? { ...given, header: withTableHeadings(given.header, placement.width) } : given;
  const tableNames = tables.flatMap(
    (table) => findElement(parts.read(table), 'table')?.attributes.displayName ?? [],
  );
  const scope = { sheetName: sheet.name, tableNames, headerLine };
  const [stylesPath = ''] = parts.pathsOf(path, 'styles');
  const styles = new Styles(parts.read(stylesPath));
  const date1904 = /1|true/.test(findElement(parts.read(path), 'workbookPr')?.attributes.date1904 ?? '');
  const maker = new CellMaker(styles, date1904);

  const xml = parts.read(sheetPath);
  const [start, end] = [xml.indexOf('<sheetData'), xml.lastIndexOf('</sheetData>')];
  const rows = new SheetRows(xml.slice(start, end), { sheet, content, placement, scope, maker, changes });
  const grid = [content.header, ...content.rows.map(({ cells }) => cells)];
  const head = replaceElements(withWidths(xml.slice(0, start), grid, placement.width), 'dimension', (old) => {
    const { e: last } = utils.decode_range(old.attributes.ref ?? 'A1');
    const corner = {
      c: Math.max(last.c, placement.newWidth - 1),
      r: Math.max(last.r, placement.newLastLine - 1),
    };
    return changed(old, { ref: utils.encode_range({ c: 0, r: 0 }, corner) });
  });
  let tail = fitFilter(xml.slice(end), placement);
  if (placement.movesRows) {
    tail = moveLinksAndMerges(tail, placement, changes);
    moveComments(parts, sheetPath, placement);
    if (hasPictures(parts, sheetPath) || hasRulesForSomeRows(tail, placement)) changes.add('objects-stay');
    if (isUsedElsewhere(book, scope)) changes.add('other-sheets-refer');
  }
  const body = Array.from(rows, (row) => strToU8(row));
  parts.write(sheetPath, concatBytes([strToU8(`${head}<sheetData>`), ...body, strToU8(tail)]));

  parts.edit(stylesPath, () => styles.toXml());
  for (const table of tables) parts.edit(table, (old) => fitTable(old, placement, content.header));
  parts.edit(path, (old) => fitFilterName(old, sheet.index, placement));
  if (placement.movesRows || rows.hasEdits) parts.edit(path, recalculateOnOpening);
  if (rows.hasEdits && findElement(xml, 'f')) changes.add('results-outdated');
  if (placement.dropsRows) forgetUnusedText(book);
}

/** The workbook that a list came from, with new content in the list's sheet and all else as it was. */
export function rewriteWorkbook(source: WorkbookSource, content: SheetContent): Rewritten {
  const changes = new Set<WorkbookChange>();
  let book = openXlsx(source.bytes, source.sheet.index);
  if (!book) changes.add('converted');
  book ??= openXlsx(convertToXlsx(source.bytes), source.sheet.index) as Book;
  if (removeMacros(book)) changes.add('macros-removed');
  // It lists the cells that have formulas. Excel calls a file damaged if it is wrong, and makes it anew if it is missing.
  book.parts.remove(book.path, 'calcChain');
  rewriteSheet(book, source, content, changes);
  return { bytes: book.parts.toBytes(), changes: [...changes] };
}
