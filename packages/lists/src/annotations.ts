import type { Names } from '@litesets/match';
import type { ParsedName, SortOptions } from '@litesets/names';
import type { Additions } from '@litesets/tables';
import { NO_NAME, type Person, sortKeyOf } from './people.ts';

const PARTS: readonly (keyof ParsedName)[] = [
  'title',
  'given',
  'middle',
  'patronym',
  'surname',
  'particle',
  'core',
  'suffix',
  'nickname',
];
// Scripts count on the places of these columns, so a new one goes last.
const COLUMNS = [
  ...PARTS.map((part) => `parsed_${part}`),
  'sort_key',
  'proper_case',
  'parsed_birth_surname',
  'parsed_note',
  'name_kind',
  'other_people',
];

export const ANNOTATIONS: Additions = {
  columns: COLUMNS,
  toJson(values) {
    const [sortKey, properCase, birthSurname, note, nameKind, otherPeople] = values.slice(PARTS.length);
    const parts = Object.fromEntries(PARTS.map((part, index) => [part, values[index]]));
    return {
      parsed: { ...parts, ...(birthSurname && { birthSurname }), ...(note && { note }) },
      sortKey,
      properCase,
      nameKind,
      otherPeople,
    };
  },
};

const spelledOut = ({ title, given, middle, patronym, surname, suffix }: ParsedName): string =>
  [title, given, middle, patronym, surname, suffix].filter(Boolean).join(' ');

/** The values of `ANNOTATIONS` for a row. The parts are those of its first person. */
export function describer(names: Names, options: SortOptions): (person: Person) => string[] {
  return (person) => {
    const { kind, name, text } = person;
    const isOrganisation = kind === 'organisation';
    const parsed = isOrganisation || !name ? NO_NAME : name;
    return [
      parsed.title,
      parsed.given,
      parsed.middle,
      parsed.patronym,
      parsed.surname,
      parsed.particle,
      parsed.core,
      parsed.suffix,
      parsed.nickname,
      sortKeyOf(names, person, options),
      isOrganisation ? names.organisationCase(text) : name ? names.properCase(text) : '',
      parsed.birthSurname ?? '',
      parsed.note ?? '',
      text === '' ? '' : kind,
      kind === 'people' ? person.names.slice(1).map(spelledOut).join('; ') : '',
    ];
  };
}
