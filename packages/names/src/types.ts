/** A surname and its two parts. */
export interface ParsedSurname {
  /** The whole family name: `O'Sullivan`, `van der Heide`, `Martín González`. */
  surname: string;
  /** `O`, `van der`, or `''`. */
  particle: string;
  /** The surname after its particle: `Sullivan`, `Heide`. */
  core: string;
}

/** The parts of a person's name. A part that the name lacks is `''`. */
export interface ParsedName extends ParsedSurname {
  /** What stands before the name, such as `Dr.` or `Very Rev`. */
  title: string;
  /** The first given name. */
  given: string;
  /** Any further given names or initials. */
  middle: string;
  /** A name made from the father's, such as `Andreevich`. */
  patronym: string;
  /** A generation or letters after the name, such as `Jr` or `PhD`. */
  suffix: string;
  /** A name that was written in quotes or brackets. */
  nickname: string;
  /** The surname after née. Present only when found. */
  birthSurname?: string;
  /** What is no part of the name: a role, an address, c/o, pronouns, an emoji. Present only when found. */
  note?: string;
}

/** What a field of names holds. A placeholder is a text such as N/A. */
export type FieldKind = 'person' | 'people' | 'organisation' | 'placeholder';

/** The result of `parsePeople`. */
export interface ParsedPeople {
  /** What the field holds. */
  kind: FieldKind;
  /** Each person in the field. It is empty for an organisation or a placeholder. */
  people: ParsedName[];
}

export interface Segmentation extends ParsedName {
  /** Why the name can be read this way. The wording is for people and may change. */
  reason: string;
}

/** A name whose parts are already known, such as a row with given-name and surname columns, or a `ParsedName`. */
export interface NameFields {
  /** A title, such as `Dr`. */
  title?: string;
  /** The given name or names. */
  given?: string;
  /** Any middle names or initials. */
  middle?: string;
  /** The whole surname, with its particle. */
  surname: string;
  /** A generation or letters after the name, such as `Jr` or `PhD`. */
  suffix?: string;
}

/** A name as one text, or in separate fields. */
export type Name = string | NameFields;

/** Whether the given name or the surname is written first. */
export type NameOrder = 'given-first' | 'surname-first';

/** How to read a name. */
export interface ParseOptions {
  /** Inferred when absent. A comma after the surname outranks it. */
  order?: NameOrder;
}

/** The styles of `formatName`. */
export type NameStyle = 'full' | 'short' | 'formal' | 'sorting' | 'citation';

/** Which particles count in sorting. `SortOptions` describes each. */
export type SortConvention = 'core' | 'library' | 'as-written';

/** How to sort names. */
export interface SortOptions extends ParseOptions {
  /** `core` (default) skips every particle, `library` keeps Gaelic prefixes, `as-written` keeps all. */
  convention?: SortConvention;
  /** Files Mc and M' as Mac where the prefix counts. */
  mcAsMac?: boolean;
}

/** The options of `initials`. */
export interface InitialsOptions extends ParseOptions {
  /** Hugh O'Reilly is `HO` from the `surname` (default) and `HR` from the `core`. */
  from?: 'surname' | 'core';
}

/** How many results to give. */
export interface LimitOptions {
  /** The most results to give. */
  limit?: number;
}

/** What the dataset holds for a known surname. */
export interface SurnameEntry extends ParsedSurname {
  /** Irish-language forms, as a man writes them. */
  irish: string[];
  /** The English forms of the name. */
  english: string[];
  /** Source IDs. `model-labelled` alone means that no public source attests the name. */
  sources: string[];
}

/** The forms of a surname in Irish. */
export interface IrishForms {
  /** A man's form, such as `Ó Briain`. */
  male: string;
  /** A married woman's form, such as `Uí Bhriain`. */
  wife: string;
  /** A daughter's form, such as `Ní Bhriain`. */
  daughter: string;
  /** The man's form after a noun, as in "teach Uí Bhriain". */
  genitive: string;
}
