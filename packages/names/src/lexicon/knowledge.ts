import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '../irish-grammar.ts';
import {
  EVIDENCE_ROLES,
  FIELD_ROLES,
  fieldBits,
  roleBits,
  type TermRole,
  VOCABULARY_ROLES,
  type WordRole,
} from '../roles.ts';
import { KeyTable } from './key-table.ts';
import { KEY_LISTS, type Lexicon, type LexiconTables } from './lexicon.ts';

/** The flags of `Knowledge.spelling`, in the order of KEY_LISTS. */
export const ENGLISH = 1;
export const IRISH = 2;
export const NEEDS_MARK = 4;
export const UNPREFIXED = 8;

/** The first few spellings are fetched singly, which gives a first answer in a sixth of the time. */
const SINGLE_LOOKUPS = 4;

/** A lexicon with the indexes that the name logic works on. Each is built when it is first needed. */
export class Knowledge {
  readonly #lexicon: Lexicon;
  readonly #derived = new Map<unknown, unknown>();
  #vocabulary: KeyTable | undefined;
  #fieldWords: KeyTable | undefined;
  #evidence: KeyTable | undefined;
  #spellings: KeyTable | undefined;
  #singleLookups = 0;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  /** The role bits of particles, titles and other small words. */
  get vocabulary(): KeyTable {
    this.#vocabulary ??= this.#tableOf(VOCABULARY_ROLES);
    return this.#vocabulary;
  }

  /** The field bits of every term. None has 0, so one miss here shows that a word is in no small list. */
  get fieldWords(): KeyTable {
    this.#fieldWords ??= new KeyTable(
      Array.from(this.index(termsByRole), ([role, terms]) => [
        [...terms.keys()].join('\n'),
        fieldBits(FIELD_ROLES.find((known) => known === role) ?? 'other-role'),
      ]),
    );
    return this.#fieldWords;
  }

  /** The role bits of given names and surnames. */
  get evidence(): KeyTable {
    this.#evidence ??= this.#tableOf(EVIDENCE_ROLES);
    return this.#evidence;
  }

  #tableOf(roles: readonly WordRole[]): KeyTable {
    return new KeyTable(roles.map((role) => [this.#lexicon.section(role), roleBits(role)]));
  }

  /** The flags of a spelling of a known Gaelic surname, or 0. */
  spelling(text: string): number {
    if (this.#spellings) return this.#spellings.get(text);
    const key = this.#singleLookups++ < SINGLE_LOOKUPS ? foldKey(text) : undefined;
    const table = new KeyTable(
      KEY_LISTS.map((list, index) => [this.#lexicon.section(list, key), 1 << index]),
    );
    if (key === undefined) this.#spellings = table;
    return table.get(text);
  }

  rows<Table extends keyof LexiconTables>(table: Table): LexiconTables[Table][] {
    const text = this.#lexicon.section(table);
    return (text ? text.split('\n').map((line) => line.split('\t')) : []) as LexiconTables[Table][];
  }

  /** Runs `build` once, so that each module can keep an index of its own. */
  index<Index>(build: (knowledge: Knowledge) => Index): Index {
    let index = this.#derived.get(build) as Index | undefined;
    if (index === undefined) {
      index = build(this);
      this.#derived.set(build, index);
    }
    return index;
  }
}

/** The usual spelling of each vocabulary term, by role and then by key. */
export function termsByRole(knowledge: Knowledge): Map<string, Map<string, string>> {
  const roles = new Map<string, Map<string, string>>();
  for (const [role, term] of knowledge.rows('terms'))
    roles.set(role, (roles.get(role) ?? new Map()).set(foldKey(term), term));
  return roles;
}

/** The keys of the prefixes that can be run together with a core, such as O and MAC. */
export function joinedPrefixes(knowledge: Knowledge): string[] {
  return [...(knowledge.index(termsByRole).get('joined-prefix')?.keys() ?? [])];
}

export function irishPrefixes(knowledge: Knowledge): IrishPrefix[] {
  return knowledge
    .rows('prefixes')
    .map(([male, wife, daughter, family, mutation]) => ({ male, wife, daughter, family, mutation }));
}

export function hasTerm(knowledge: Knowledge, role: TermRole, text: string): boolean {
  return knowledge.index(termsByRole).get(role)?.has(foldKey(text)) ?? false;
}
