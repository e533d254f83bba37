import * as workbook from '@litesets/tables/workbook';

// This bundle is put in front of the worker's own, once a workbook is to be read or written.
Object.assign(globalThis, { workbook });
