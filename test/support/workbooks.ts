// Workbooks written as XML by hand, since a library would not write the faults and features that the tests are about.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
export const NAMESPACES = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONSHIP}"`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relationships = (list) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"${type === 'hyperlink' ? ' TargetMode="External"' : ''}/>`,
    )
    .join('')}</Relationships>`;

/**
 * A sheet is `{ rows, before, after, hidden, related }`. A cell is text as it stands in XML, a number, null, or
 * `{ v, z, f, t }`, where `z` is a number format and `f` a whole `<f>` element. `related` is `[type, target, xml]`s.
 */
export function workbookOf(sheets, { properties = '', related = [] } = {}) {
  const [strings, formats, files, overrides] = [[], ['General'], {}, []];
  const numberOf = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
  function cell(given, r) {
    if (given === null) return '';
    if (typeof given === 'string') return `<c r="${r}" t="s"><v>${numberOf(strings, given)}</v></c>`;
    const { v, z = 'General', f = '', t = 'n' } = typeof given === 'number' ? { v: given } : given;
    return `<c r="${r}" s="${numberOf(formats, z)}" t="${t}">${f}<v>${v}</v></c>`;
  }
  function add(path, type, xml) {
    files[path] = xml;
    if (type !== 'vmlDrawing')
      overrides.push(`<Override PartName="/${path}" ContentType="${TYPE}.${type}+xml"/>`);
  }
  const names = Object.keys(sheets);
  Object.values(sheets).forEach(({ rows, before = '', after = '', related = [], hiddenLine }, index) => {
    const data = rows.map(
      (cells, at) =>
        `<row r="${at + 1}"${at + 1 === hiddenLine ? ' hidden="1"' : ''}>${cells.map((given, column) => cell(given, `${'ABCDEFGH'[column]}${at + 1}`)).join('')}</row>`,
    );
    add(
      `xl/worksheets/sheet${index + 1}.xml`,
      'worksheet',
      `<worksheet ${NAMESPACES}>${before}<sheetData>${data.join('')}</sheetData>${after}</worksheet>`,
    );
    files[`xl/worksheets/_rels/sheet${index + 1}.xml.rels`] = relationships(related);
    for (const [type, target, xml] of related) if (xml) add(target.replace('..', 'xl'), type, xml);
  });
  const list = names.map(
    (name, index) =>
      `<sheet name="${name}" sheetId="${index + 1}"${sheets[name].hidden ? ' state="hidden"' : ''} r:id="rId${index + 1}"/>`,
  );
  add(
    'xl/workbook.xml',
    'sheet.main',
    `<workbook ${NAMESPACES}><workbookPr ${properties}/><sheets>${list.join('')}</sheets></workbook>`,
  );
  add(
    'xl/sharedStrings.xml',
    'sharedStrings',
    `<sst ${NAMESPACES}>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  );
  const codes = formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`);
  const styles = formats.map(
    (_, index) => `<xf numFmtId="${164 + index}" fontId="0" applyNumberFormat="1"/>`,
  );
  add(
    'xl/styles.xml',
    'styles',
    `<styleSheet ${NAMESPACES}><numFmts>${codes.join('')}</numFmts><fonts><font/></fonts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  );
  for (const [type, target, xml] of related) add(`xl/${target}`, type, xml);
  files['_rels/.rels'] = relationships([['officeDocument', 'xl/workbook.xml']]);
  files['xl/_rels/workbook.xml.rels'] = relationships([
    ...names.map((_, index) => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
    ['sharedStrings', 'sharedStrings.xml'],
    ['styles', 'styles.xml'],
    ...related,
  ]);
  files['[Content_Types].xml'] =
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`;
  return zipOf(files);
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));

/** The text of each file inside a workbook. */
export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]));

export const merged = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
