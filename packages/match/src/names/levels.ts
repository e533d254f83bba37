import type { FuzzyOutcome } from '../types.ts';
import { OUTCOMES, type Step } from './steps.ts';

/** One way in which two names can differ. Its weight is the share of the score that it leaves. */
type Level = readonly [outcome: FuzzyOutcome, weight: number];

/** The weights of a fuzzy match's steps must multiply to this. Those of a strict match always do. */
export const LEAST_SCORE = 0.6;

/** Every level at which two names can agree. */
// biome-ignore format: a table
export const LEVELS = {
  // Strict matching.
  retyped:            ['spelling',    0.99], // O'BRIEN, O Brien
  gendered:           ['gendered',    0.97], // Ó Briain, Ní Bhriain
  withoutParticle:    ['particle',    0.92], // O'Brien, Brien
  halfOfSurname:      ['particle',    0.85], // García López, García
  translatedSurname:  ['translation', 0.9],  // Ó Briain, O'Brien
  fewerGivenNames:    ['initials',    0.93], // Mary Jo, Mary
  initial:            ['initials',    0.72], // Mary, M.
  noGivenName:        ['initials',    0.72],

  // Fuzzy matching of given names.
  spelledOutUmlaut:   ['variant',     0.96], // Jörg, Joerg
  listedSpelling:     ['variant',     0.96], // Catherine, Katherine
  abbreviation:       ['nickname',    0.95], // William, Wm
  petForm:            ['nickname',    0.9],  // Patrick, Paddy
  translatedGiven:    ['translation', 0.88], // Patrick, Pádraig
  foreignForm:        ['translation', 0.7],  // Patrick, Patrizio
  formOfLatinForm:    ['translation', 0.68], // Gulielmus, Bill
  otherListedForm:    ['variant',     0.7],  // a kind that a later dataset adds
  sameSound:          ['variant',     0.9],
  likeTranslations:   ['variant',     0.85], // Pádraig, Pádraic
  transliterated:     ['variant',     0.85], // Юлиан, Yulian
  nearSound:          ['variant',     0.8],
  clipped:            ['nickname',    0.72], // Gwynfor, Gwyn
  laterGivenName:     ['initials',    0.75], // John Patrick, Patrick

  // Fuzzy matching of surnames.
  surnameSound:       ['variant',     0.93], // less SOUND_PENALTY, by how far apart they are
  listedSurname:      ['variant',     0.9],  // Kavanagh, Cavanaugh
  reorderedSurnames:  ['variant',     0.75], // Breen-Reid, Reid-Breen

  // Fuzzy matching of either, or of the whole name.
  typo:               ['typo',        0.74],
  nickname:           ['nickname',    0.9],  // Ann "Nan" Reid, Nan Reid
  birthSurname:       ['variant',     0.9],  // Ann Reid née Breen, Ann Breen
  swapped:            ['spelling',    0.78], // Ryan Kelly, Kelly Ryan
  furtherSurname:     ['particle',    0.75], // Mary Breen Hanley, Mary Breen
  surnameInitial:     ['initials',    0.65], // John Smith, John S.

  different:          ['different',   0],
} as const satisfies Record<string, Level>;

export type LevelName = keyof typeof LEVELS;

/** The most that a surname loses for sounding only nearly like the other. */
export const SOUND_PENALTY = 0.2;

/** What is left of the score where the surnames only sound alike, and one name also has a given name more. */
export const DOUBLE_DOUBT = 0.78;

/** How far apart two sounds may be, where one unrelated consonant is 1. */
// biome-ignore format: a table
export const SOUND_LIMITS = {
  given: 0.4,
  shortOrKnownGiven: 0.15,
  transliteratedGiven: 0.6,
  /** For surnames the limit grows with each letter, and is then multiplied by the factor for the kind of pair. */
  surname: 0.35,
  perLetter: 0.03,
  factor: { plain: 1, translating: 1.8, exacting: 0.6 },
  /** What it costs to leave out a particle, or to guess at one. */
  detour: 0.15,
} as const;

export function step(level: LevelName, reason: string): Step {
  const [outcome, weight] = LEVELS[level];
  return { rank: OUTCOMES.indexOf(outcome), weight, reasons: [reason] };
}
