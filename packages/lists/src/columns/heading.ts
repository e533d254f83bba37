import type { Names } from '@litesets/match';
import { type HeadingRole, headingWords, type Word } from './heading-words.ts';
import type { Part } from './parts.ts';

/** Whom a column is about. `plain` is unqualified, and `unknown` is qualified by words that are not known. */
export type Subject = 'plain' | 'person' | 'contact' | 'relative' | 'aside' | 'thing' | 'unknown';

export interface Heading {
  /** A second name or other names depend on what else the table has. Undefined when no word speaks of a name. */
  part: Part | 'second-name' | 'other-names' | undefined;
  /** Such as "Name and surname", which is worded as the bilingual "Nom / Surname" is. */
  mayBeWhole: boolean;
  subject: Subject;
  /** The qualifying words. Columns with the same owner are about the same person. */
  owner: string;
  /** Made of the usual words only. */
  isUsual: boolean;
  /** Made of known words and numbers only. */
  isKnown: boolean;
}

/** Where a heading has several, the first of these wins: "First and middle names" holds given names. */
const PARTS: [HeadingRole, Heading['part']][] = [
  ['particle', 'particle'],
  ['second-surname', 'secondSurname'],
  ['surname', 'surname'],
  ['given', 'given'],
  ['given-adjective', 'given'],
  ['surname-adjective', 'surname'],
  ['middle', 'middle'],
  ['middle-adjective', 'middle'],
  ['second-name', 'second-name'],
  ['other-names', 'other-names'],
  ['initials', 'initials'],
  ['full-name', 'name'],
  ['title', 'title'],
  ['suffix', 'suffix'],
  ['name', 'name'],
];

const isPart = ({ role }: Word): boolean => PARTS.some(([known]) => known === role);

function partOf(words: Word[]): Heading['part'] {
  // "Last" alone or beside "name" is a surname, and in "Last login" it is not.
  const adjectivesCount =
    words.some((word) => isPart(word) && !word.role?.endsWith('-adjective')) ||
    words.every(({ role, key }) => role !== 'thing' && (role !== undefined || /^\d+$/.test(key)));
  const parts = PARTS.filter(
    ([role]) => words.some((word) => word.role === role) && (adjectivesCount || !role.endsWith('-adjective')),
  ).map(([, part]) => part);
  const isWhole = parts.includes('surname') && (parts.includes('given') || parts.includes('initials'));
  return isWhole ? 'name' : parts[0];
}

function subjectOf(qualifiers: Word[]): Subject {
  if (qualifiers.length === 0) return 'plain';
  const roles = qualifiers.map(({ role }) => role);
  // The last noun is the head: "Team captain" is a person, and "Member number" is not.
  const head = roles.findLast((role) => role !== undefined && role !== 'aside');
  if (head === 'thing') return 'thing';
  const subjects = ['relative', 'aside', 'contact', 'person'] as const;
  return subjects.find((subject) => roles.includes(subject)) ?? 'unknown';
}

export function readHeading(names: Names, text: string): Heading {
  const words = headingWords(names, text.slice(0, 200));
  const part = partOf(words);
  const roles = words.map(({ role }) => role);
  const qualifiers = words.filter((word) => !(part && isPart(word)));
  return {
    part,
    mayBeWhole: roles.includes('name') && (roles.includes('given') || roles.includes('surname')),
    subject: words.length === 0 ? 'unknown' : subjectOf(qualifiers),
    owner: qualifiers
      .map(({ key }) => key)
      .sort()
      .join(' '),
    isUsual: words.length > 0 && words.every(({ isUsual }) => isUsual) && qualifiers.length <= 1,
    isKnown: words.every(({ role, key }) => role !== undefined || /^\d+$/.test(key)),
  };
}
