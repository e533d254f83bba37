import type { WorkbookChange } from '../faults.ts';

/** What is said when a workbook cannot be saved just as it was. */
export const WORKBOOK_NOTES: Record<WorkbookChange, string> = {
  converted:
    'The workbook was not xlsx, so its formulas are saved as their values, and its fonts, colours, comments, pictures and some number formats are not kept. To keep them, save it as xlsx first.',
  'macros-removed': 'The macros are not kept, because an xlsx file cannot hold any.',
  'formulas-replaced': 'Where the result of a formula was changed, the new text has replaced the formula.',
  'formulas-to-values':
    'Formulas that use other rows of the list are saved as their values, because the rows have moved.',
  'results-outdated':
    'Formulas that use a changed cell are worked out again when Excel opens the workbook. In LibreOffice, choose Data, Calculate, Recalculate Hard.',
  'cells-unmerged': 'Cells that were merged over several rows are now separate, and each row has the value.',
  'links-removed': 'A link that covered several rows is not kept.',
  'rows-shown': 'Rows that were hidden or filtered out are shown again.',
  'objects-stay':
    'Pictures, charts, and formatting or validation rules for particular rows stay where they were. They have not moved with the rows.',
  'other-sheets-refer':
    'Formulas on other sheets use this sheet, and now see its new rows. Check any that point at a particular row.',
};
