import { foldKey } from '@litesets/clean';
import type { Names } from '@litesets/match';
import type { Person } from '../../people.ts';

/**
 * All that matching needs of one person in a row, as one line: it is small, can be spooled or posted, and is
 * equal for equal names. Its fields are the scope, whether the row names others too, the generation, the sex, the
 * readings, and the name as it was written.
 */
export type Mention = string;

const FIELD_END = '\f';

export interface MentionParts {
  /** Only mentions of one scope can match. */
  scope: string;
  isShared: boolean;
  generation: string;
  sex: string;
  /** For each reading: its kind as one digit, its surname, a tab, its given names, a tab. */
  readings: string;
  written: string;
}

export interface MentionOptions {
  fuzzy: boolean | undefined;
  /** A name without given names may match only another such. */
  surnamesApart: boolean;
}

/** The mentions in a batch. */
export interface Mentions {
  /** One a line. */
  text: string;
  /** For each: the place of its row, and the first letter of its given names as a number, or 0. */
  places: number[];
  initials: number[];
}

export function mentioner(
  names: Names,
  { fuzzy, surnamesApart }: MentionOptions,
): (people: Person[]) => Mentions {
  const matcher = names.createMatcher({ fuzzy });
  return (people) => {
    const texts: Mention[] = [];
    const places: number[] = [];
    const initials: number[] = [];
    people.forEach((person, place) => {
      const isShared = person.names.length > 1;
      for (const name of person.names) {
        const { written, generation, sex, readings } = matcher.read(person.written ?? name, name);
        const forenames = readings[0]?.given ?? '';
        // An organisation is no person's duplicate, nor that of another with a word more.
        const scope =
          person.kind === 'organisation'
            ? `=${foldKey(person.text)}`
            : surnamesApart && !forenames
              ? '-'
              : '';
        let fields = '';
        for (const { kind, surname, given } of readings) fields += `${kind}${surname}\t${given}\t`;
        texts.push(
          [
            scope,
            isShared ? '&' : '',
            generation,
            sex,
            fields,
            (isShared ? written : person.text).replaceAll('\n', '\v'),
          ].join(FIELD_END),
        );
        places.push(place);
        initials.push(foldKey(forenames.slice(0, 3)).charCodeAt(0) || 0);
      }
    });
    return { text: texts.join('\n'), places, initials };
  };
}

export function partsOf(mention: Mention): MentionParts {
  let end = -1;
  const nextField = (): string => {
    const start = end + 1;
    end = mention.indexOf(FIELD_END, start);
    return mention.slice(start, end);
  };
  return {
    scope: nextField(),
    isShared: nextField() !== '',
    generation: nextField(),
    sex: nextField(),
    readings: nextField(),
    written: mention.slice(end + 1),
  };
}
