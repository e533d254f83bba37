import { foldKey } from '@litesets/clean';
import type { Matcher, NamedRecord, Names, PersonRecord } from '@litesets/match';
import type { ParsedName } from '@litesets/names';
import { type Person, personReader } from '../people.ts';
import type { StoredList } from './stored-list.ts';
import type { Within } from './within.ts';

/** A row with the people that it names. */
export interface ReadRow {
  number: number;
  person: Person;
  /** From its `--within` columns. */
  scope: string;
}

/** Parses the names of some rows, and leaves out those that are blank in a `--within` column. */
export function* readRows(
  names: Names,
  list: StoredList,
  within: Within,
  numbers: Iterable<number> = list.rows.numbers(),
): Generator<ReadRow> {
  const read = personReader(list, names);
  for (const number of numbers) {
    list.reporter.progress('reading names', number, list.rows.count);
    const person = read(list.rows.get(number));
    if (person.problem) list.reporter.badRow(person.row.line, person.problem);
    const scope = within.scopeOf(person.row);
    if (scope !== undefined) yield { number, person, scope };
  }
}

/** Makes the records that the engine matches, out of the rows of one list or two. */
export class Records {
  readonly all: PersonRecord[] = [];
  readonly matcher: Matcher;
  /** The records so far by their names, where equal names are one record. */
  readonly #byName = new Map<string, NamedRecord>();

  constructor(names: Names, fuzzy: boolean) {
    this.matcher = names.createMatcher({ fuzzy });
  }

  /** A record of its own for one of the people in a row, or for a row without a name. */
  add(
    { number, person, scope }: ReadRow,
    parsed: ParsedName | undefined,
    side?: PersonRecord['side'],
  ): PersonRecord {
    const isShared = person.names.length > 1;
    const isOrganisation = person.kind === 'organisation';
    const name = parsed && this.matcher.analyseRecord(person.written ?? parsed, parsed);
    if (name && !isShared) name.name = person.text;
    const record = {
      id: this.all.length,
      rows: [number],
      name,
      // An organisation is no person's duplicate, nor that of another with a word more.
      scope: isOrganisation ? `${scope}\t=${foldKey(person.text)}` : scope,
      isShared,
      isOrganisation,
      side,
    };
    this.all.push(record);
    return record;
  }

  /** As `add`, but a name that has come before gives the same record again. */
  addName(row: ReadRow, parsed: ParsedName, side?: PersonRecord['side']): NamedRecord {
    const { title, given, middle, surname, suffix } = parsed;
    const { text, names } = row.person;
    const written = names.length > 1 ? `&${given} ${middle} ${surname}` : text;
    const key = `${side?.[0] ?? ''}${row.scope}\n${written}\n${title}\n${suffix}${surname.length}`;
    let record = this.#byName.get(key);
    if (record) record.rows.push(row.number);
    else {
      record = this.add(row, parsed, side) as NamedRecord;
      this.#byName.set(key, record);
    }
    return record;
  }
}
