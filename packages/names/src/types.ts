export interface ParsedSurname {
  /** The whole family name: `O'Sullivan`, `van der Heide`, `Martín González`. */
  surname: string;
  /** `O`, `van der`, or `''`. */
  particle: string;
  /** The surname after its particle: `Sullivan`, `Heide`. */
  core: string;
}

/** An absent part is `''`. */
export interface ParsedName extends ParsedSurname {
  title: string;
  given: string;
  middle: string;
  patronym: string;
  suffix: string;
  nickname: string;
  /** The surname after née. Present only when found. */
  birthSurname?: string;
  /** What is no part of the name: a role, an address, c/o, pronouns, an emoji. Present only when found. */
  note?: string;
}

export type FieldKind = 'person' | 'people' | 'organisation' | 'placeholder';

export interface ParsedPeople {
  kind: FieldKind;
  /** Empty for an organisation or a placeholder. */
  people: ParsedName[];
}

export interface Segmentation extends ParsedName {
  /** Why the name can be read this way. The wording is for people and may change. */
  reason: string;
}

/** A name whose parts are already known, such as a row with given-name and surname columns, or a `ParsedName`. */
export interface NameFields {
  title?: string;
  given?: string;
  middle?: string;
  surname: string;
  suffix?: string;
}

export type Name = string | NameFields;

export type NameOrder = 'given-first' | 'surname-first';

export interface ParseOptions {
  /** Inferred when absent. A comma after the surname outranks it. */
  order?: NameOrder;
}

/** The styles of `formatName`. */
export type NameStyle = 'full' | 'short' | 'formal' | 'sorting' | 'citation';

export type SortConvention = 'core' | 'library' | 'as-written';

export interface SortOptions extends ParseOptions {
  /** `core` (default) skips every particle, `library` keeps Gaelic prefixes, `as-written` keeps all. */
  convention?: SortConvention;
  /** Files Mc and M' as Mac where the prefix counts. */
  mcAsMac?: boolean;
}

export interface InitialsOptions extends ParseOptions {
  /** Hugh O'Reilly is `HO` from the `surname` (default) and `HR` from the `core`. */
  from?: 'surname' | 'core';
}

export interface LimitOptions {
  limit?: number;
}

export interface SurnameEntry extends ParsedSurname {
  /** Irish-language forms, as a man writes them. */
  irish: string[];
  english: string[];
  /** Source IDs. `model-labelled` alone means that no public source attests the name. */
  sources: string[];
}

export interface IrishForms {
  male: string;
  wife: string;
  daughter: string;
  genitive: string;
}
