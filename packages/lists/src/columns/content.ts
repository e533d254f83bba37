import { foldKey } from '@litesets/clean';
import type { Names } from '@litesets/match';
import type { ParsedName } from '@litesets/names';
import { lookUp } from './heading-words.ts';

const MAX_CELLS = 60;
const MAX_CELL_LENGTH = 200;

/** How far a cell, or on average a column, is each of these, from 0 to 1. */
export interface Content {
  /** Not a number, a code, a date or an address on the internet. */
  text: number;
  /** An organisation, a team or a place, by its words. */
  thing: number;
  oneWord: number;
  /** In a script of which the dataset knows nothing. */
  foreign: number;
  whole: number;
  given: number;
  surname: number;
}

const NOTHING: Content = { text: 0, thing: 0, oneWord: 0, foreign: 0, whole: 0, given: 0, surname: 0 };

function isText(cell: string): boolean {
  const letters = cell.replace(/\P{L}/gu, '').length;
  return letters > cell.replace(/\D/g, '').length && !/^\S*(?:\w@|:\/\/)\S*$|^(?:@|www\.)\w+\S*$/.test(cell);
}

/** A given name weighs more, because so many towns and words are surnames too. */
function wholeScore(names: Names, { title, given, surname, core }: ParsedName): number {
  if (surname === '' || (given === '' && title === '')) return 0;
  const [first, last] = [names.knownAs(given), names.knownAs(surname)];
  const isGiven = first.given || title !== '' || /^(?:\p{Lu}\.? ?){1,2}$/u.test(given);
  const isSurname = last.surname || core.split(' ').some((word) => names.knownAs(word).surname);
  const swapped = last.given ? 0.4 + 0.4 * Number(first.surname) : 0;
  return Math.max(swapped, 0.6 * Number(isGiven) + 0.4 * Number(isSurname));
}

/** Undefined for a cell that says nothing, such as N/A. */
export function judgeCell(names: Names, cell: string): Content | undefined {
  if (!/[\p{L}\d]/u.test(cell)) return undefined;
  if (cell.length > MAX_CELL_LENGTH || !isText(cell)) return NOTHING;
  const { kind, people } = names.parsePeople(cell);
  if (kind === 'placeholder') return undefined;
  const words = cell.trim().split(/\s+/);
  const [person] = people;
  if (!person) return { ...NOTHING, text: 1, thing: 1 };
  const whole = words.length > 6 && kind === 'person' && !person.note ? 0 : wholeScore(names, person);
  const hasThingWord = words.some((word) => lookUp(names, foldKey(word))?.role === 'thing');
  return {
    text: 1,
    thing: Number(hasThingWord),
    oneWord: Number(words.length === 1),
    foreign: Number(!/\p{sc=Latin}/u.test(cell)),
    whole: hasThingWord ? whole / 2 : whole,
    given: Number(words.length <= 3 && words.every((word) => names.knownAs(word).given)),
    surname: Number(names.knownAs(cell).surname || names.knownAs(names.parseSurname(cell).core).surname),
  };
}

/** Undefined for a column that says nothing. */
export function judgeColumn(names: Names, cells: string[]): Content | undefined {
  const judged = [...new Set(cells)].slice(0, MAX_CELLS).flatMap((cell) => judgeCell(names, cell) ?? []);
  if (judged.length === 0) return undefined;
  const mean = { ...NOTHING };
  for (const key of Object.keys(mean) as (keyof Content)[])
    mean[key] = judged.reduce((sum, content) => sum + content[key], 0) / judged.length;
  return mean;
}

/** `unfit` is empty, or things. `doubtful` is what names from a place that the dataset does not know look like too. */
export type Fit = 'clear' | 'plausible' | 'doubtful' | 'unfit';

/** How well a column would do as the only one. */
export function fitOf(content: Content | undefined): Fit {
  if (!content || content.text < 0.5) return 'unfit';
  if (content.whole >= 0.62) return 'clear';
  if (content.thing >= 0.5 && content.whole < 0.35) return 'unfit';
  if (content.whole >= 0.35 || content.given >= 0.6 || content.surname >= 0.8 || content.foreign >= 0.5)
    return 'plausible';
  return content.oneWord >= 0.5 ? 'unfit' : 'doubtful';
}
