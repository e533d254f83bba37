/** What a column can hold, in the order of a written name, and what a message calls it. */
export const PART_LABELS = {
  title: 'title',
  given: 'given name',
  initials: 'initials',
  middle: 'middle name',
  particle: 'particle',
  surname: 'surname',
  secondSurname: 'second surname',
  suffix: 'suffix',
  name: 'whole name',
} as const;

export type Part = keyof typeof PART_LABELS;

/** Positions in a row. There is a whole name or a surname, or both. */
export type NameColumns = Partial<Record<Part, number>>;

/** Each is a heading, or a number that counts from 1. An empty title, middle or suffix column means none. */
export interface ColumnOptions {
  column?: string;
  titleColumn?: string;
  givenColumn?: string;
  middleColumn?: string;
  surnameColumn?: string;
  suffixColumn?: string;
}

export const hasSurnamesOnly = ({ name, given, initials }: NameColumns): boolean =>
  (name ?? given ?? initials) === undefined;
