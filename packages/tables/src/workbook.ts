export { writeWorkbook } from './workbook/new-workbook.ts';
export { readSheets } from './workbook/read-sheets.ts';
export { rewriteWorkbook } from './workbook/rewrite.ts';
