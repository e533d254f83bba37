import { foldKey } from '@litesets/clean';
import type { Matcher } from '@litesets/names';
import type { Person } from '../../people.ts';

/**
 * All that matching needs of one person in a row, as one text: it is small, can be spooled or posted, and is
 * equal for equal names. Its lines are the scope, whether the row names others too, the generation, the sex, the
 * readings, and the name as it was written.
 */
export type Mention = string;

export interface MentionParts {
  /** Only mentions of one scope can match. */
  scope: string;
  isShared: boolean;
  generation: string;
  sex: string;
  /** A kind, a surname and given names for each reading. */
  readings: string[];
  written: string;
}

/** With `surnamesApart`, a name without given names can match only another such. */
export function mentionsOf(matcher: Matcher, person: Person, surnamesApart: boolean): Mention[] {
  const isShared = person.names.length > 1;
  return person.names.map((name) => {
    const { written, generation, sex, readings } = matcher.read(person.written ?? name, name);
    // An organisation is no person's duplicate, nor that of another with a word more.
    const scope =
      person.kind === 'organisation'
        ? `=${foldKey(person.text)}`
        : surnamesApart && !readings[0]?.given
          ? '-'
          : '';
    let fields = '';
    for (const { kind, surname, given } of readings)
      fields += `${fields && '\t'}${kind}\t${surname}\t${given}`;
    return [scope, isShared ? '&' : '', generation, sex, fields, isShared ? written : person.text].join('\n');
  });
}

export function partsOf(mention: Mention): MentionParts {
  const [scope = '', shared, generation = '', sex = '', readings = '', ...written] = mention.split('\n');
  return {
    scope,
    isShared: shared !== '',
    generation,
    sex,
    readings: readings.split('\t'),
    written: written.join('\n'),
  };
}

const FIRST_GIVEN = /^(?:[^\n]*\n){4}\d+\t[^\t]*\t([^\t\n]{0,3})/;

/** The first letter of the given names as a number, or 0. Strict matching never crosses it. */
export const initialOf = (mention: Mention): number =>
  foldKey(FIRST_GIVEN.exec(mention)?.[1] ?? '').charCodeAt(0) || 0;
