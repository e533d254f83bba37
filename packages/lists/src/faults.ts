import type { ColumnKind } from '@litesets/match';
import { InputError, type TableFault, type TableNotice } from '@litesets/tables';
import type { NameColumns } from './columns/parts.ts';

/** Why a list cannot be worked on, as plain data. Positions count from 0, and `option` is the option that settles it. */
export type Fault =
  | TableFault
  | { code: 'no-name-column'; option: 'column'; header: string[]; hasHeader: boolean }
  | { code: 'choose-name-columns'; option: 'column'; header: string[]; choices: NameColumns[] }
  | { code: 'no-such-column'; wanted: string; header: string[] }
  | { code: 'repeated-heading'; wanted: string; positions: number[] }
  | { code: 'middle-without-surname'; option: 'surnameColumn' }
  | { code: 'query-has-no-letters' }
  | { code: 'not-a-review-file'; option: 'decisions' }
  | { code: 'unclear-decision'; option: 'decisions'; line: number; text: string }
  | { code: 'unpaired-within'; option: 'rightWithin' };

/** What a note says, as plain data. */
export type Notice =
  | TableNotice
  | { code: 'empty-file' }
  | { code: 'may-be-ditto'; line: number; text: string }
  | { code: 'surnames-only'; option: 'givenColumn' }
  | { code: 'evidence-could-help'; option: 'evidence'; headings: string[] }
  | {
      code: 'evidence-chosen';
      option: 'ignore';
      used: { heading: string; kind: ColumnKind }[];
      unused: string[];
    }
  | { code: 'given-names-distrusted' }
  | { code: 'large-blocks'; rows: number }
  | { code: 'doubtful-pairs'; count: number }
  | { code: 'decisions-refound'; lines: number[] }
  | { code: 'decisions-not-applied'; count: number }
  | { code: 'decisions-conflict'; lines: [number, number][] }
  | { code: 'date-order-open'; option: 'dates'; example: string }
  | { code: 'no-match'; similar: string[] }
  | { code: 'linked' }
  | { code: 'no-duplicates' }
  | { code: 'merged'; rows: number; people: number }
  | { code: 'columns-chosen'; columns: NameColumns }
  | { code: 'few-known-names'; option: 'column'; position: number };

export class ListError extends InputError<Fault> {}

/** Undefined for an error that is not the input's doing. A fault can be posted to another thread, as an error's fields cannot. */
export function faultOf(error: unknown): Fault | undefined {
  // Not by instanceof: the page bundles the workbook code apart, with its own copy of the class.
  return error instanceof Error ? ((error as Partial<ListError>).fault ?? faultOf(error.cause)) : undefined;
}
