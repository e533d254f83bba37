import { foldKey } from '@litesets/clean';
import { EVIDENCE_ROLES } from '@litesets/names/roles';
import { reject } from 'litesets';
import { Attestations } from './attestations.ts';
import { curated, MODEL_LABELLED } from './sources.ts';
import { readEnglish } from './spelling.ts';
import type { SurnameRegister } from './surname-register.ts';
import type { Build } from './tables.ts';
import { census, otherGiven, spanishGiven, spanishSurnames } from './zxcvbn-sources.ts';

/** Rarer census names add size, and little evidence. */
const COMMON_SURNAMES = 10_000;
/** Rarer ones are kept too when they may be a particle and a core run together (VANDYKE). */
const JOINED = /^VAN/;
const SPANISH_ENDING = /(?:[AO]S?|[AEIO]Z|ES)$/;
const GIVEN_ROLES = EVIDENCE_ROLES.filter((role) => role.endsWith('given'));
const SURNAME_ROLES = EVIDENCE_ROLES.filter((role) => role.endsWith('surname') && role !== 'other-surname');

/** Words by role, with their sources. */
export class Evidence extends Attestations {
  /** Spain's lists count everyone who lives there. These names are in them, and are not Iberian. */
  readonly notIberian: Set<string> = new Set();

  note(role: string, key: string, source: string): 'keep' {
    this.add(`${role} ${key}`, source);
    return 'keep';
  }

  knows(role: string, key: string): boolean {
    return this.has(`${role} ${key}`);
  }

  /** The world's lists have rare surnames too, and do not count here. */
  isCommonSurname(key: string): boolean {
    return SURNAME_ROLES.some((role) => this.knows(role, key));
  }

  /** Whether a finer role would be wrong for a name that one country's list has: Lee is an English name too. */
  contradicts(role: string, key: string): boolean {
    if (role === 'iberian-given') return this.notIberian.has(key) || this.knows('iberian-surname', key);
    return role === 'east-asian-surname' && this.knows('given', key) && !this.knows(role, key);
  }

  isGivenName(key: string): boolean {
    return GIVEN_ROLES.some((role) => this.knows(role, key));
  }
}

/** Returns each name's rank. The census has no apostrophes, so it can attest an O' name but never add one. */
export function siftCensus(
  { sift }: Build,
  register: SurnameRegister,
  evidence: Evidence,
  isOrganisationWord: (key: string) => boolean,
): Map<string, number> {
  const ranks = new Map<string, number>();
  sift(census, (name, position) => {
    const key = foldKey(name);
    ranks.set(key, position + 1);
    const isCommon = position < COMMON_SURNAMES || JOINED.test(key);
    if (isCommon) evidence.note('surname', key, census.id);
    // However rare it is, it keeps a person from being taken for an organisation.
    else if (isOrganisationWord(key)) evidence.note('other-surname', key, census.id);
    if (key.startsWith('MC')) return register.add(readEnglish(name), census.id);
    if (register.attest(key, census.id)) return 'keep';
    return /^(?:O|MAC|FITZ)/.test(key)
      ? evidence.note('look-alike', key, census.id)
      : evidence.knows(isCommon ? 'surname' : 'other-surname', key)
        ? 'keep'
        : 'skip';
  });
  return ranks;
}

export function siftGivenAndIberian(
  { sift }: Build,
  evidence: Evidence,
  censusRanks: Map<string, number>,
): void {
  const isOneWord = (name: string): boolean => /^\p{L}{2,}$/u.test(name);
  const { notIberian } = evidence;
  sift(curated.evidence, ({ name, role }) => {
    if (role === 'not-iberian' || role === 'east-asian-surname') notIberian.add(foldKey(name));
    if (role === 'not-iberian') return 'keep';
    return EVIDENCE_ROLES.includes(role as never)
      ? evidence.note(role, foldKey(name), MODEL_LABELLED)
      : reject('an unknown role');
  });
  for (const source of otherGiven)
    sift(source, (name) => (isOneWord(name) ? evidence.note('given', foldKey(name), source.id) : 'skip'));

  const givenRanks = new Map<string, number>();
  sift(spanishGiven, (name, position) => {
    const key = foldKey(name);
    if (!isOneWord(name)) return 'skip';
    givenRanks.set(key, Math.min(position + 1, givenRanks.get(key) ?? Infinity));
    return evidence.note(notIberian.has(key) ? 'given' : 'iberian-given', key, spanishGiven.id);
  });
  // The list counts everyone who lives in Spain, so it has Smith and Chen, and given names used as surnames.
  sift(spanishSurnames, (name, position) => {
    const key = foldKey(name);
    const rank = position + 1;
    const isForeign =
      notIberian.has(key) || (!SPANISH_ENDING.test(key) && (censusRanks.get(key) ?? Infinity) < rank);
    const givenRank =
      givenRanks.get(key) ??
      (evidence.knows('given', key) || evidence.knows('iberian-given', key) ? 300 : Infinity);
    return !isOneWord(name) || isForeign || givenRank < rank
      ? 'skip'
      : evidence.note('iberian-surname', key, spanishSurnames.id);
  });
}
