// Invented people who live in households, some of whom are entered more than once.
import { openDataset } from 'irish-surnames';
import { seeded } from './sample.ts';

export const PERSON_COLUMNS = [
  'first_name',
  'surname',
  'born',
  'town',
  'email',
  'phone',
  'address',
  'sex',
] as const;
export type PersonColumn = (typeof PERSON_COLUMNS)[number];

/** `person` is the same in two rows just where they are one person. No matcher may see it. */
export type PersonRow = Record<PersonColumn | 'person', string>;

export interface Population {
  rows: number;
  /** The chance that a person is entered again, and again after that. */
  duplicates: number;
  /** The chance that a cell other than the name is blank. */
  blanks: number;
  /** The chance that someone lives with a family, who share the surname, address, phone and often the e-mail. */
  families: number;
}

const DAY = 86_400_000;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

function wordLists(): Record<'male' | 'female' | 'surnames', string[]> & { pets: Map<string, string> } {
  const dataset = openDataset();
  const capitalised = (key: string): string => key.charAt(0) + key.slice(1).toLowerCase();
  const withRole = (role: string): string[] =>
    dataset
      .arrays<[string]>(
        "SELECT key FROM evidence WHERE role = ? AND key NOT GLOB '*[^A-Z]*' AND length(key) > 2",
        role,
      )
      .map(([key]) => capitalised(key));
  const pets = new Map(
    dataset.arrays<[string, string]>("SELECT name, form FROM given_forms WHERE kind = 'pet'"),
  );
  const lists = {
    male: withRole('male-given'),
    female: withRole('female-given'),
    surnames: withRole('surname'),
    pets,
  };
  dataset.close();
  return lists;
}

/** The same rows on every run, in no order. */
export function inventPeople({ rows, duplicates, blanks, families }: Population, seed = 1): PersonRow[] {
  const random = seeded(seed);
  const words = wordLists();
  const below = (limit: number): number => Math.floor(random() * limit);
  const any = (list: string[]): string => list[below(list.length)] as string;
  // Zipf's law, flattened at the top. The prime scatters the common ones over the alphabet.
  const common = (list: string[], flat: number): string =>
    list[(Math.floor(flat * (list.length / flat + 1) ** random() - flat) * 7919) % list.length] as string;
  const towns = words.surnames.filter((_, index) => index % 20 === 0).map((name) => `${name}town`);
  const bornIn = (year: number): string =>
    new Date(Date.UTC(year, 0, 1) + below(365) * DAY).toISOString().slice(0, 10);
  const emailOf = (given: string, surname: string): string =>
    `${given}${any(['.', '', '_'])}${surname}${below(100)}@example.${any(['com', 'org', 'net'])}`.toLowerCase();
  const homeIn = (town: string): Pick<PersonRow, 'town' | 'address' | 'phone'> => ({
    town,
    address: `${1 + below(90)} ${common(words.surnames, 50)} ${any(['Road', 'Street', 'Park'])}`,
    phone: `08${3 + below(5)} ${1_000_000 + below(9_000_000)}`,
  });

  function slip(text: string): string {
    const at = 1 + below(text.length - 2);
    const [start, one, next, end] = [
      text.slice(0, at),
      text.charAt(at),
      text.charAt(at + 1),
      text.slice(at + 2),
    ];
    return start + any([next, next + one, any(LETTERS) + next, one + any(LETTERS) + next]) + end;
  }

  function enteredAgain(row: PersonRow): PersonRow {
    const copy = { ...row };
    if (random() < 0.25)
      copy.first_name = any([
        words.pets.get(row.first_name) ?? row.first_name,
        slip(row.first_name),
        `${row.first_name[0]}.`,
      ]);
    if (random() < 0.15) copy.surname = slip(row.surname);
    else if (row.sex === 'F' && random() < 0.06) copy.surname = common(words.surnames, 20);
    if (random() < 0.1) copy.born = `${row.born.slice(0, -1)}${1 + below(8)}`;
    if (random() < 0.2) copy.email = random() < 0.3 ? slip(row.email) : emailOf(row.first_name, row.surname);
    if (random() < 0.3) copy.phone = row.phone.replace(/^0/, '+353 ');
    return random() < 0.1 ? { ...copy, ...homeIn(common(towns, 3)) } : copy;
  }

  function household(): Omit<PersonRow, 'person'>[] {
    const [surname, home, year] = [common(words.surnames, 20), homeIn(common(towns, 3)), 1935 + below(55)];
    const members: Omit<PersonRow, 'person'>[] = [];
    function add(sex: string, born: string, name?: string): void {
      const first_name = name ?? common(sex === 'M' ? words.male : words.female, 8);
      if (!name && members.some((other) => other.first_name === first_name)) return;
      const email = members[0] && random() < 0.6 ? members[0].email : emailOf(first_name, surname);
      members.push({ ...home, first_name, surname, born, email, sex });
    }
    add(any(['M', 'F']), bornIn(year));
    if (random() >= families) return members;
    const [head] = members as [PersonRow];
    add(head.sex === 'M' ? 'F' : 'M', bornIn(year - 3 + below(7)));
    for (let child = below(4); child > 0; child--) {
      const born = bornIn(year + 22 + 3 * child);
      // One eldest child in ten has a parent's name, and one birth in ten is of twins.
      if (child === 1 && random() < 0.1) add(head.sex, born, head.first_name);
      else add(any(['M', 'F']), born);
      if (random() < 0.1) add(any(['M', 'F']), born);
    }
    return members;
  }

  const all: PersonRow[] = [];
  while (all.length < rows)
    for (const member of household()) {
      const row = { ...member, person: String(all.length) };
      all.push({ ...row });
      while (random() < duplicates) all.push(enteredAgain(row));
    }
  all.length = rows;
  for (const row of all)
    for (const column of PERSON_COLUMNS.slice(2)) if (random() < blanks) row[column] = '';
  for (let at = rows - 1; at > 0; at--) {
    const other = below(at + 1);
    [all[at], all[other]] = [all[other] as PersonRow, all[at] as PersonRow];
  }
  return all;
}
