import { foldKey } from '@litesets/clean';
import type { Names } from '@litesets/match';

/** The roles of curated/headings.csv, which docs/reference/columns.md explains. */
// biome-ignore format: a table
export const HEADING_ROLES = [
  'name', 'full-name', 'given', 'initials', 'middle', 'second-name', 'other-names', 'particle', 'surname', 'second-surname', 'title', 'suffix',
  'given-adjective', 'middle-adjective', 'surname-adjective',
  'person', 'contact', 'relative', 'aside', 'thing', 'filler',
] as const;

export type HeadingRole = (typeof HEADING_ROLES)[number];

/** The usual headings are here, not in the dataset, so that they are read with a file of any age. */
const USUAL: [RegExp, HeadingRole][] = [
  [/^(?:NAMES?|AINM)$/, 'name'],
  [/^(?:(?:FULL|DISPLAY)NAMES?|AINMIOMLAN)$/, 'full-name'],
  [/^(?:(?:FIRST|GIVEN|CHRISTIAN|FORE|F)NAMES?|CEADAINM)$/, 'given'],
  [/^MIDDLE(?:NAMES?|INITIAL)$/, 'middle'],
  [/^(?:(?:SUR|LAST|FAMILY|L)NAMES?|SLOINNE)$/, 'surname'],
  [/^(?:FIRST|GIVEN)$/, 'given-adjective'],
  [/^MIDDLE$/, 'middle-adjective'],
  [/^LAST$/, 'surname-adjective'],
  [/^(?:MEMBER|PERSON|CUSTOMER|CLIENT|STUDENT|EMPLOYEE|PATIENT|PLAYER|GUEST)$/, 'person'],
  [/^CONTACT$/, 'contact'],
];

const MAX_PHRASE_WORDS = 3;
const MAX_RUN_TOGETHER = 30;

export interface Word {
  key: string;
  /** Undefined for a word that is not known. */
  role: HeadingRole | undefined;
  isUsual: boolean;
}

function exactly(names: Names, key: string): Word | undefined {
  const usual = USUAL.find(([pattern]) => pattern.test(key))?.[1];
  const listed = usual ? undefined : names.headingRole(key);
  const role = usual ?? HEADING_ROLES.find((known) => known === listed);
  return role && { key, role, isUsual: usual !== undefined };
}

export function lookUp(names: Names, key: string): Word | undefined {
  const singular = /...S$/.test(key) ? exactly(names, key.slice(0, -1)) : undefined;
  return exactly(names, key) ?? (singular && { ...singular, isUsual: false });
}

/** CANDIDATESURNAME and NAMEFIRST. One half must speak of a name, or Guestling would be a guest. */
function runTogether(names: Names, key: string): Word[] | undefined {
  if (key.length > MAX_RUN_TOGETHER) return undefined;
  for (let cut = 3; cut <= key.length - 4; cut++) {
    const [left, right] = [key.slice(0, cut), key.slice(cut)];
    if (left !== 'NAME' && !/^(?:\w{3,9})?NAMES?$/.test(right)) continue;
    const tail = lookUp(names, right);
    if (tail) return [lookUp(names, left) ?? { key: left, role: undefined, isUsual: false }, tail];
  }
  return undefined;
}

/** The words of `Child's first name`, `child_first_name` or `childFirstName`. A known phrase is one word. */
export function headingWords(names: Names, heading: string): Word[] {
  const keys = heading
    .normalize()
    .replace(/['’]s\b|\(s\)/gi, '')
    .split(/[^\p{L}\p{M}\p{N}'’]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\d)/u)
    .map(foldKey)
    .filter(Boolean);
  const words: Word[] = [];
  while (keys.length > 0) {
    let length = Math.min(MAX_PHRASE_WORDS, keys.length);
    while (length > 1 && !lookUp(names, keys.slice(0, length).join(''))) length--;
    const key = keys.splice(0, length).join('');
    const word = lookUp(names, key);
    words.push(...(word ? [word] : (runTogether(names, key) ?? [{ key, role: undefined, isUsual: false }])));
  }
  return words.filter(({ role }) => role !== 'filler');
}
