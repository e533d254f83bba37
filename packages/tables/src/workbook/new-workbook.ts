import { strToU8 } from 'fflate';
import { concatBytes } from '../streams.ts';
import type { TypedCells } from '../table.ts';
import { address, CellMaker, withWidths } from './cells.ts';
import { CONTENT_TYPES, Parts } from './parts.ts';
import { Styles } from './styles.ts';
import { element, escapeXml } from './xml.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const WORKBOOK_TYPE = `${TYPE}.sheet.main+xml`;

const TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${WORKBOOK_TYPE}"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
</Types>`;

const BOLD = '1';
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const FROZEN_HEADING =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(([type, target], index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target: target }),
  );
  return element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, items.join(''));
}

/** A workbook of one sheet, whose first row is a bold and frozen heading. Cells are text, but for `typedCells`. */
export function writeWorkbook(
  grid: readonly (readonly string[])[],
  sheetName: string,
  typedCells: TypedCells = [],
): Uint8Array {
  const styles = new Styles(STYLES);
  const maker = new CellMaker(styles, false);
  const rows = grid.map((texts, index) => {
    const cells = texts.map((text, column) =>
      index === 0
        ? maker.make(address(column, 1), text, BOLD)
        : maker.make(address(column, index + 1), text, undefined, typedCells[column]?.get(text)),
    );
    return strToU8(element('row', { r: index + 1 }, cells.join('')));
  });
  const head = withWidths(`${DECLARATION}<worksheet xmlns="${MAIN}">${FROZEN_HEADING}`, grid, 0);
  const sheet = element('sheet', { name: escapeXml(sheetName), sheetId: 1, 'r:id': 'rId1' });

  const parts = new Parts({});
  for (const [path, xml] of Object.entries({
    [CONTENT_TYPES]: TYPES,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheet}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': styles.toXml(),
  }))
    parts.write(path, DECLARATION + xml);
  parts.write(
    'xl/worksheets/sheet1.xml',
    concatBytes([strToU8(`${head}<sheetData>`), ...rows, strToU8('</sheetData></worksheet>')]),
  );
  return parts.toBytes();
}
