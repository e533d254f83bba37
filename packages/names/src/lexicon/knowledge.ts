import { foldKey } from '@litesets/clean';
import type { IrishPrefix } from '../irish-grammar.ts';
import {
  EVIDENCE_ROLES,
  FIELD_ROLES,
  fieldBits,
  roleBits,
  type TermRole,
  VOCABULARY_ROLES,
} from '../roles.ts';
import { KeyTable } from './key-table.ts';
import { LazyKeyTable } from './lazy-key-table.ts';
import { KEY_LISTS, type Lexicon, type LexiconTables } from './lexicon.ts';

/** The flags of `Knowledge.spelling`, in the order of KEY_LISTS. */
export const ENGLISH = 1;
export const IRISH = 2;
export const NEEDS_MARK = 4;
export const UNPREFIXED = 8;

/** A lexicon with the indexes that the name logic works on. Each is built when it is first needed. */
export class Knowledge {
  readonly #lexicon: Lexicon;
  readonly #derived = new Map<unknown, unknown>();
  #vocabulary: KeyTable | undefined;
  #fieldWords: KeyTable | undefined;
  readonly #spellings: LazyKeyTable;
  /** The role bits of given names and surnames. */
  readonly evidence: LazyKeyTable;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
    this.#spellings = new LazyKeyTable(
      lexicon,
      KEY_LISTS.map((list, index) => [list, 1 << index]),
    );
    this.evidence = new LazyKeyTable(
      lexicon,
      EVIDENCE_ROLES.map((role) => [role, roleBits(role)]),
    );
  }

  /** The role bits of particles, titles and other small words. */
  get vocabulary(): KeyTable {
    this.#vocabulary ??= new KeyTable(
      VOCABULARY_ROLES.map((role) => [this.#lexicon.section(role), roleBits(role)]),
    );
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

  /** The flags of a spelling of a known Gaelic surname, or 0. */
  spelling(text: string): number {
    return this.#spellings.get(text);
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
