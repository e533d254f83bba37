import { foldKey } from '@litesets/clean';
import { hasTerm, type Knowledge } from '@litesets/names/lexicon/knowledge';
import { generationOf } from '@litesets/names/parse/suffixes';
import { titleSex } from '@litesets/names/parse/titles';
import { roleBits } from '@litesets/names/roles';
import type { ParsedName } from '@litesets/names/types';
import { headsByKey } from './fuzzy/given-forms.ts';
import { step } from './levels.ts';
import { both, SAME, type Step } from './steps.ts';

/** What tells two people of one name apart. Each is `''` where the name does not say. */
export interface Marks {
  generation: string;
  /** As the title shows it. */
  sex: string;
  /** Who bears a man's given name: the `husband` himself, or his `wife`, as in Mrs Colm Tierney. */
  spouse: string;
}

export const NO_MARKS: Marks = { generation: '', sex: '', spouse: '' };

/** Most names have no title or suffix, and share these two objects, which saves an index much memory. */
const HUSBAND: Marks = { ...NO_MARKS, spouse: 'husband' };

const MALE = roleBits('male-given');
const FEMALE = roleBits('female-given');

const GENERATIONS_DIFFER = step('different', 'the generations differ');
const SEXES_DIFFER = step('different', "one title is a man's and the other a woman's");
const SPOUSES_DIFFER = step('different', "Mrs with a man's given name is his wife");

/** The sex that the lists agree on for a given name, or `''`. */
export function listedSex(knowledge: Knowledge, given: string): string {
  const evidence = knowledge.evidence.get(given);
  return evidence & MALE ? 'male' : evidence & FEMALE ? 'female' : '';
}

/** Mrs Chris Tierney may be Christine. */
function isFormOfWomansName(knowledge: Knowledge, given: string): boolean {
  const heads = knowledge.index(headsByKey).get(foldKey(given))?.keys() ?? [];
  return [...heads].some(([name = '']) => listedSex(knowledge, name) === 'female');
}

function spouseOf(knowledge: Knowledge, { title, given }: ParsedName, sex: string): string {
  if (listedSex(knowledge, given) !== 'male') return '';
  if (sex !== 'female') return 'husband';
  const isWife = title.split(' ').some((word) => hasTerm(knowledge, 'wife-title', word));
  return isWife && !isFormOfWomansName(knowledge, given) ? 'wife' : '';
}

export function marksOf(knowledge: Knowledge, parsed: ParsedName): Marks {
  if (parsed.title === '' && parsed.suffix === '')
    return spouseOf(knowledge, parsed, '') ? HUSBAND : NO_MARKS;
  const sex = titleSex(knowledge, parsed.title);
  return {
    generation: parsed.suffix && generationOf(knowledge, parsed.suffix),
    sex: sex === 'unknown' ? '' : sex,
    spouse: spouseOf(knowledge, parsed, sex),
  };
}

/** Both say something, and not the same. */
export const clash = (a: string, b: string): boolean => a !== b && a !== '' && b !== '';

export function compareMarks(a: Marks, b: Marks): Step {
  const bySpouse = clash(a.spouse, b.spouse) ? SPOUSES_DIFFER : SAME;
  return both(
    clash(a.generation, b.generation) ? GENERATIONS_DIFFER : SAME,
    clash(a.sex, b.sex) ? SEXES_DIFFER : bySpouse,
  );
}

/** The names still match, but they may be a father's and a son's. */
export function loneGeneration(a: Marks, b: Marks): string | undefined {
  if ((a.generation === '') === (b.generation === '')) return undefined;
  const key = a.generation || b.generation;
  const written = /^[IVX]+$/.test(key) ? key : key.charAt(0) + key.slice(1).toLowerCase();
  return `only one name has ${written}`;
}
