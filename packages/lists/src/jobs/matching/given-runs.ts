import { foldKey } from '@litesets/clean';
import { splitForenames } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import type { Enrolment } from './enrolment.ts';
import type { GivenWords } from './given-words.ts';
import type { Grid } from './grid.ts';
import { READING } from './lineup.ts';

export const NONE = -1;
/** So many pairs such as Mary Ann are also heard as one word, to meet Marianne. Each costs as much as a new word. */
const MOST_JOINED = 3000;

/** For each run of given names: the numbers that `words` gives its words, or NONE, and 1 if it has just two. */
export function splitRuns(
  { names, matcher: { isFuzzy }, givens: { values: texts } }: Enrolment,
  readings: Grid,
  words: GivenWords,
  progress: Reporter['progress'],
): Record<'first' | 'second' | 'joined' | 'isPair', Int32Array> {
  const column = (): Int32Array => new Int32Array(texts.length);
  const all = { first: column(), second: column(), joined: column(), isPair: column() };
  const isAsWritten = column();
  for (let row = 0; row < readings.size; row++)
    if (!readings.get(row, READING.isRearranged)) isAsWritten[readings.get(row, READING.given)] = 1;
  function add(text: string | undefined, isHeard: boolean): number {
    if (text === undefined) return NONE;
    const word = words.add(text);
    if (isHeard) words.hear(word);
    return word;
  }
  let joined = 0;
  texts.forEach((text, given) => {
    progress('reading given names', given, texts.length);
    const [first, second, third] = splitForenames(text).filter(foldKey);
    const isOwn = isFuzzy && isAsWritten[given] === 1;
    const isSecondHeard = isOwn && second !== undefined && second.length > 1;
    const isJoined = isSecondHeard && !third && first?.length !== 1 && joined++ < MOST_JOINED;
    // Most rearranged readings have a surname here, which is not worth hearing as a given name.
    all.first[given] = add(first, isOwn || (isFuzzy && names.knownAs(first ?? '').given));
    all.second[given] = add(second, isSecondHeard);
    all.joined[given] = add(isJoined ? first + second : undefined, true);
    all.isPair[given] = Number(second !== undefined && !third);
  });
  return all;
}
