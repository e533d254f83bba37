/** Kinds of file that are recognised only so that they can be refused by name. */
export type OtherFormat = 'pdf' | 'bibtex' | 'word' | 'rtf' | 'numbers' | 'image' | 'archive';

/**
 * Why a table cannot be read or written, as plain data. `option` names the option that settles it; without one, only
 * another file can help.
 */
export type TableFault =
  | { code: 'other-format'; format: OtherFormat }
  | { code: 'binary-file' }
  | { code: 'utf-32' }
  | { code: 'unknown-encoding'; option: 'encoding'; encoding: string }
  | { code: 'unclear-encoding'; option: 'encoding'; line: number; readings: EncodedWord[] }
  | { code: 'invalid-text'; option: 'encoding'; line: number; encoding: string }
  | { code: 'line-too-long'; line: number; limit: number }
  | { code: 'bad-delimiter'; option: 'delimiter' }
  | { code: 'not-json-lines'; option: 'format' }
  | { code: 'wrong-format'; option: 'format'; format: string }
  | { code: 'invalid-gedcom'; line?: number }
  | { code: 'choose-sheet'; option: 'sheet'; sheets: string[] }
  | { code: 'workbook-unreadable' }
  | { code: 'workbook-has-password' }
  | { code: 'workbook-too-large'; limit: number; unit: 'bytes' | 'cells' }
  | { code: 'cell-too-long'; cell: string; limit: number }
  | { code: 'too-many-columns'; limit: number }
  | { code: 'too-many-rows'; limit: number }
  | { code: 'cannot-write-format'; extension: string };

/** A word of the file, as one encoding reads it. */
export interface EncodedWord {
  encoding: string;
  word: string;
}

/** What a note says, as plain data. `option` names the option that overrules a guess. */
export type TableNotice =
  | { code: 'encoding-guessed'; option: 'encoding'; encoding: string }
  | { code: 'title-left-out'; headerLine: number }
  | { code: 'read-as-rows'; format: 'vcard' | 'gedcom' }
  | { code: 'two-heading-rows'; lines: [number, number] }
  | { code: 'sheet-chosen'; option: 'sheet'; sheet: string; sheets: string[] }
  | { code: 'hidden-sheets'; option: 'sheet'; sheets: string[] }
  | { code: 'other-sheets-kept'; sheets: string[] }
  | { code: 'not-kept'; change: WorkbookChange };

/** The ways in which a workbook may not be saved just as it was. */
export type WorkbookChange =
  | 'converted'
  | 'macros-removed'
  | 'formulas-replaced'
  | 'formulas-to-values'
  | 'results-outdated'
  | 'cells-unmerged'
  | 'links-removed'
  | 'rows-shown'
  | 'objects-stay'
  | 'other-sheets-refer';

/** An error that the user can mend. Its message is worded for the command line; a page words `fault` itself. */
export class InputError<Fault extends { code: string } = TableFault> extends Error {
  readonly fault: Fault;

  constructor(message: string, fault: NoInfer<Fault>) {
    super(message);
    this.fault = fault;
  }
}
