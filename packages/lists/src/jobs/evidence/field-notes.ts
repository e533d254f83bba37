import { listed } from '@litesets/match';
import type { Reporter } from '../../job.ts';
import { type Column, fieldsOf, KIND_LABELS, type ListField } from './fields.ts';

const quoted = (headings: string[]): string => listed(headings.map((heading) => `"${heading}"`));

export function noteEvidence(fields: ListField[], all: Column[][], reporter: Reporter): void {
  const headingsOf = (columns: Column[]): string[] => [...new Set(columns.map(({ heading }) => heading))];
  const usedColumns = fields.flatMap(({ columns }) => columns.flat());
  const used = fields.flatMap(({ kind, columns }) =>
    headingsOf(columns.flat()).map((heading) => ({ heading, kind })),
  );
  const unused = headingsOf(all.flat().filter((column) => !usedColumns.includes(column)));
  const described = fields.map(
    ({ kind, columns }) => `${quoted(headingsOf(columns.flat()))} (${KIND_LABELS[kind]})`,
  );
  reporter.note(
    (used.length > 0
      ? `Besides the names, these columns count as evidence: ${described.join(', ')}. To leave one out, add --ignore COLUMN.`
      : 'No other column can be used as evidence, so only the names are compared.') +
      (unused.length > 0 ? ` Not used: ${quoted(unused)}.` : ''),
    { code: 'evidence-chosen', option: 'ignore', used, unused },
  );
}

/** For a job that was not asked to weigh them. */
export function noteColumnsThatCouldHelp(all: Column[][], reporter: Reporter): void {
  const headings = fieldsOf(all)
    .filter(({ kind }) => kind !== 'other' && kind !== 'identifier')
    .flatMap(({ columns }) => columns[0]?.map(({ heading }) => heading) ?? []);
  if (headings.length > 0)
    reporter.note(
      `${quoted(headings)} could help to tell people apart, and to find more matches. Add --evidence to use ${headings.length > 1 ? 'them' : 'it'}.`,
      { code: 'evidence-could-help', option: 'evidence', headings },
    );
}
