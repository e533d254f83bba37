import { repairText } from '@litesets/clean';
import { properCase } from './casing/proper-case.ts';
import { upperCase } from './casing/upper-case.ts';
import { formatName } from './format.ts';
import { headingRole } from './headings.ts';
import { abbreviate, initials } from './initials.ts';
import { checkText } from './input.ts';
import { irishForms } from './irish-forms.ts';
import { type KnownAs, knownAs } from './known-as.ts';
import type { Knowledge } from './lexicon/knowledge.ts';
import { parseAny } from './parse/fields.ts';
import { parseSurname } from './parse/parse.ts';
import { segmentations } from './parse/segmentations.ts';
import { dittoKind } from './people/old-records.ts';
import { parsePeople } from './people/parse-people.ts';
import { isPlaceholderCell } from './people/placeholder.ts';
import { isKnownIrishSurname, isLikelyIrishSurname, lookup, normalizeSpelling } from './recognise.ts';
import { organisationKey, sortKey, sortNames } from './sort.ts';
import { tidyName } from './tidy/tidy-name.ts';
import { type NameParts, tidyParts } from './tidy/tidy-parts.ts';
import type * as Types from './types.ts';
import type { Name } from './types.ts';

/** The half of the library that works on one name at a time. */
export interface SingleNames {
  /** Whether the dataset lists it as an Irish or Gaelic surname, in any spelling. */
  isKnownIrishSurname(surname: string): boolean;
  /** A loose pre-filter: true for every known name, and for a Gaelic prefix before a letter that can follow it. */
  isLikelyIrishSurname(surname: string): boolean;
  /** The surname in capitals, with damaged characters repaired. Only a known name gets its apostrophe back. */
  normalizeSpelling(surname: string): string;
  /** What the dataset holds for a surname in any spelling, or undefined if it is not known. */
  lookup(surname: string): Types.SurnameEntry | undefined;
  /** Divides one person's name into its parts. */
  parseName(name: Name, options?: Types.ParseOptions): Types.ParsedName;
  /** Reads a field that may hold anything: a person, several people, an organisation or a placeholder. */
  parsePeople(text: Name, options?: Types.ParseOptions): Types.ParsedPeople;
  /** Divides a field that holds only a surname into its particle and its core. */
  parseSurname(surname: string): Types.ParsedSurname;
  /** Every plausible reading, best first. */
  segmentations(name: string, options?: Types.ParseOptions): Types.Segmentation[];
  /** A text by which names can be sorted. It can be compared byte by byte, as a database does. */
  sortKey(name: Name, options?: Types.SortOptions): string;
  /** A sorted copy. Names with equal keys keep their order. */
  sortNames<Item extends Name>(names: Iterable<Item>, options?: Types.SortOptions): Item[];
  /** Initials and surname: `YA TARKHANOV`. */
  abbreviate(name: Name, options?: Types.ParseOptions): string;
  /** The first letter of each part of the name, such as `HO` for Hugh O'Reilly. */
  initials(name: Name, options?: Types.InitialsOptions): string;
  /** The usual capitals of a name. Nothing else changes, except that damaged characters are repaired. */
  properCase(name: string): string;
  /**
   * The name as one would put it on an envelope: recased, in its natural order, and with a known surname's
   * apostrophe and spacing. `SEAN OSULLIVAN` gives `Sean O'Sullivan`. No accent is added.
   */
  tidyName(name: Name, options?: Types.ParseOptions): string;
  /**
   * Writes the parts of a name in a style, or in a template such as `{surname}, {given}`. Punctuation around
   * an empty part goes with it. The capitals stay as they are.
   */
  formatName(name: Name, style: Types.NameStyle | (string & {}), options?: Types.ParseOptions): string;
  /** Capitals in which an Irish mutation stays small: `Ó hAODHA`. */
  upperCase(name: string): string;
  /** The Irish forms of a surname, given any Irish form or a known English one. Undefined if it has none. */
  irishForms(surname: string): Types.IrishForms | undefined;
  /** Internal: tidies a name that is kept in several columns, each part in its own. */
  tidyParts(parts: NameParts): Required<NameParts>;
  /** Internal: what the dataset lists one word as, for telling a column of names by its content. */
  knownAs(word: string): KnownAs;
  /** Internal: what a word of a column heading says of its column, if the dataset lists it. */
  headingRole(word: string): string | undefined;
  /** Internal: whether a cell for one part of a name holds N/A or the like. Na and Guest are names. */
  isPlaceholder(text: string): boolean;
  /** Internal: whether a cell stands for the one above it. Do may be a surname, and is only `perhaps`. */
  dittoKind(text: string): 'ditto' | 'perhaps' | undefined;
  /** Internal: a key that files an organisation among the sort keys of people, under its first word. */
  organisationKey(name: string): string;
  /** Internal: the usual capitals of an organisation's name, with its acronyms kept. */
  organisationCase(name: string): string;
}

export function bindNames(knowledge: Knowledge): SingleNames {
  return {
    isKnownIrishSurname: (surname) => isKnownIrishSurname(knowledge, surname),
    isLikelyIrishSurname: (surname) => isLikelyIrishSurname(knowledge, surname),
    normalizeSpelling: (surname) => normalizeSpelling(knowledge, surname),
    lookup: (surname) => lookup(knowledge, surname),
    parseName: (name, options) => parseAny(knowledge, name, options),
    parsePeople: (text, options) => parsePeople(knowledge, text, options),
    parseSurname: (surname) => parseSurname(knowledge, surname),
    segmentations: (name, options) => segmentations(knowledge, name, options),
    sortKey: (name, options) => sortKey(knowledge, name, options),
    sortNames: (names, options) => sortNames(knowledge, names, options),
    abbreviate: (name, options) => abbreviate(knowledge, name, options),
    initials: (name, options) => initials(knowledge, name, options),
    properCase: (name) => properCase(knowledge, repairText(checkText(name))),
    tidyName: (name, options) => tidyName(knowledge, name, options),
    tidyParts: (parts) => tidyParts(knowledge, parts),
    formatName: (name, style, options) => formatName(knowledge, name, style, options),
    upperCase: (name) => upperCase(knowledge, repairText(checkText(name))),
    irishForms: (surname) => irishForms(knowledge, surname),
    organisationKey: (name) => organisationKey(repairText(checkText(name))),
    organisationCase: (name) => properCase(knowledge, repairText(checkText(name)), true),
    isPlaceholder: (text) => isPlaceholderCell(knowledge, text),
    dittoKind: (text) => dittoKind(knowledge, text),
    headingRole: (word) => headingRole(knowledge, word),
    knownAs: (word) => knownAs(knowledge, word),
  };
}
