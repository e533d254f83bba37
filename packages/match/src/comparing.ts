import type { Comparison, Level } from './fields/field.ts';
import { type ColumnKind, FIELD_KINDS } from './fields/kinds.ts';
import {
  closestPossible,
  givenName,
  type NameComparer,
  type NameParts,
  SAME_NAME,
  surname,
} from './fields/person-name.ts';
import { kept } from './names/analysis.ts';
import type { PersonRecord } from './records.ts';

/** One thing that is known of a person besides the name. It may come from several columns, such as Home and Mobile. */
export interface EvidenceField {
  /** What a reason calls it. */
  label: string;
  kind: ColumnKind;
}

export interface Field extends Comparison {
  label: string;
  /** Undefined for a part of the name. */
  kind?: ColumnKind;
  /** Its distinct values by key, each in a list that all records with just that value share. */
  values: Map<string, [Value]>;
  /** How many records have a value in it. */
  filled: number;
}

export interface Value {
  key: string;
  /** How many records have it. */
  count: number;
}

/** A record with its values. */
export interface Profile {
  record: PersonRecord;
  name: NameParts;
  /** By field: none for a blank, and several for someone with two phones. */
  values: (readonly Value[])[];
}

/** Two records, and by field the level at which they agree, or undefined where either is blank. */
export interface ComparedPair {
  a: Profile;
  b: Profile;
  levels: (Level | undefined)[];
}

/** The places of the name's two parts among the fields. */
export const GIVEN_FIELD = 0;
export const SURNAME_FIELD = 1;

const BLANK: readonly Value[] = [];

/** Gathers the values of records, and compares two records field by field. */
export class Comparer {
  readonly fields: Field[];
  readonly profiles: Profile[] = [];
  readonly names: NameComparer;

  constructor(names: NameComparer, evidence: readonly EvidenceField[]) {
    this.names = names;
    this.fields = [
      { ...givenName, label: 'given name' },
      { ...surname, label: 'surname' },
      ...evidence.map(({ label, kind }) => ({ ...FIELD_KINDS[kind], label, kind })),
    ].map((field) => ({ ...field, values: new Map(), filled: 0 }));
  }

  /** `keys` has, for each field after the name, what its kind's `keyOf` gave. Add records in the order of their ids. */
  add(record: PersonRecord, keys: readonly (readonly string[])[]): void {
    const name = this.names.partsOf(record.name);
    const all = [name.givenKey ? [name.givenKey] : [], name.surnameKey ? [name.surnameKey] : [], ...keys];
    const values = this.fields.map((field, place) => {
      const own = all[place] ?? [];
      if (own.length === 0) return BLANK;
      field.filled++;
      const lists = own.map((key) => kept(field.values, key, (): [Value] => [{ key, count: 0 }]));
      for (const [value] of lists) value.count++;
      return lists.length === 1 ? (lists[0] as [Value]) : lists.flat();
    });
    this.profiles.push({ record, name, values });
  }

  compare(a: Profile, b: Profile): ComparedPair {
    return this.compareUnless(a, b, () => false) as ComparedPair;
  }

  /** Names cost the most to compare, so they are first taken to be as close as their keys allow. Undefined if even that is hopeless. */
  compareUnless(
    a: Profile,
    b: Profile,
    isHopeless: (pair: ComparedPair) => boolean,
  ): ComparedPair | undefined {
    // The scope of an organisation is its name.
    const areOneOrganisation = a.record.isOrganisation && a.record.scope === b.record.scope;
    const hoped = areOneOrganisation ? SAME_NAME : closestPossible(a.name, b.name);
    const levels = this.fields.map(({ kind }, place) =>
      kind ? closestLevel(kind, a.values[place] ?? BLANK, b.values[place] ?? BLANK) : hoped[place],
    );
    const pair = { a, b, levels };
    if (isHopeless(pair)) return undefined;
    if (!areOneOrganisation)
      [levels[GIVEN_FIELD], levels[SURNAME_FIELD]] = this.names.compare(a.name, b.name);
    return pair;
  }
}

function closestLevel(kind: ColumnKind, ones: readonly Value[], others: readonly Value[]): Level | undefined {
  const { levels, compare } = FIELD_KINDS[kind];
  let closest: Level | undefined;
  for (const one of ones)
    for (const other of others) {
      const found = compare(one.key, other.key);
      if (found && (!closest || levels.indexOf(found) < levels.indexOf(closest))) closest = found;
    }
  return closest;
}
