import type { Result } from '@litesets/tables';
import { meaningOf } from '../outcomes.ts';
import { toPages } from './pages.ts';
import type { ChosenList, Rows } from './protocol.ts';

export const GROUP_HEADING = 'Group';

/** The page's headings for the columns that the jobs add, in the order in which it shows them. Any other is left out. */
const HEADINGS: Record<string, string> = {
  source_lines: 'Original lines',
  other_values: 'Other details found',
  review_lines: 'May be the same as line',
  parsed_title: 'Title',
  parsed_given: 'First name',
  parsed_middle: 'Middle names',
  parsed_patronym: "Parent's name",
  parsed_surname: 'Surname',
  parsed_suffix: 'After the name',
  parsed_nickname: 'Nickname',
  parsed_birth_surname: 'Surname at birth',
  parsed_note: 'Note in the name',
  other_people: 'Also named',
  name_kind: 'Kind of name',
  sort_key: 'Filed under',
  group: GROUP_HEADING,
  line: 'Original line',
  match: 'Match',
  reason: 'Why',
};

/** One person is the usual kind, so it goes without saying. */
const KINDS: Record<string, string> = {
  people: 'Several people',
  organisation: 'Organisation',
  placeholder: 'Not a name',
};

function valueInWords(column: string, value = ''): string {
  if (column === 'name_kind') return KINDS[value] ?? '';
  return column === 'match' ? meaningOf(value) : value;
}

/** A job's results in the user's words, without the added columns that are empty throughout. */
export function inUsersWords(list: ChosenList, columns: readonly string[], results: Result[]): Rows {
  const kept = Object.entries(HEADINGS)
    .map(([column, heading]) => {
      const position = columns.indexOf(column);
      return { heading, textOf: ({ added }: Result): string => valueInWords(column, added[position]) };
    })
    .filter(({ textOf }) => results.some(textOf));
  return {
    list,
    added: kept.map(({ heading }) => heading),
    results: toPages(
      results.map((result) => ({ row: result.row, added: kept.map(({ textOf }) => textOf(result)) })),
    ),
  };
}
