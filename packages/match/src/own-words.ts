import { foldKey } from '@litesets/clean';
import type { Lexicon, Section } from '@litesets/names';
import { checkChoice } from '@litesets/names/input';
import { EVIDENCE_ROLES, TERM_ROLES } from '@litesets/names/roles';
import { GIVEN_FORM_KINDS } from './names/fuzzy/given-forms.ts';
import type { OwnWords } from './types.ts';

const ROLES: readonly string[] = [...TERM_ROLES, ...EVIDENCE_ROLES];

function checkWord(value: unknown, field: string): string {
  if (typeof value === 'string' && foldKey(value) !== '') return value.trim().replace(/\s+/g, ' ');
  throw new TypeError(`${field} must be a word, not ${JSON.stringify(value)}.`);
}

function checkRows<Row>(rows: readonly Row[] | undefined, field: string, example: string): readonly Row[] {
  if (rows === undefined || (Array.isArray(rows) && rows.every((row) => typeof row === 'object' && row)))
    return rows ?? [];
  throw new TypeError(`${field} must be an array of rows such as ${example}.`);
}

/** The lexicon with the caller's rows after its own. */
export function withOwnWords(lexicon: Lexicon, { vocabulary, givenForms, ...others }: OwnWords): Lexicon {
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(`createNames has no option "${unknown}". It takes vocabulary and givenForms.`);
  const added = new Map<string, string[]>();
  const add = (section: string, ...cells: string[]): unknown =>
    added.set(section, [...(added.get(section) ?? []), cells.join('\t')]);

  for (const row of checkRows(vocabulary, 'vocabulary', "{ term: 'Cllr', role: 'title' }")) {
    const term = checkWord(row.term, 'A term');
    const role = checkChoice(`The role of "${term}"`, row.role ?? '', ROLES) as string;
    add(role, foldKey(term));
    if (TERM_ROLES.includes(role as never)) add('terms', role, term);
  }
  for (const row of checkRows(givenForms, 'givenForms', "{ name: 'Patrick', form: 'Packie' }")) {
    const [name, form] = [checkWord(row.name, 'A name'), checkWord(row.form, 'A form')];
    add('givenForms', name, form, checkChoice(`The kind of "${form}"`, row.kind, GIVEN_FORM_KINDS) ?? 'pet');
  }
  return {
    section: (name: Section, key?: string) =>
      [lexicon.section(name, key), ...(added.get(name) ?? [])].filter(Boolean).join('\n'),
  };
}
