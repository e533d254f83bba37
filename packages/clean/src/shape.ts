// A pipeline runs without a type check, so its declarations are checked against Valibot schemas when it loads.
// A schema's message is the rest of a sentence that starts with the name of what is wrong.
import * as v from 'valibot';
import { problemWithKeys } from './keys.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
  Object: 'an object',
  Function: 'a function',
  RegExp: 'a regular expression',
};

/** The message for a value that is not `what`. */
export const mustBe =
  (what: string) =>
  ({ received }: v.BaseIssue<unknown>): string =>
    `must be ${what}, not ${TYPE_NAMES[received] ?? received}.`;

/** With this type, the compiler demands a schema for each key of `Declared`. */
export type Entries<Declared> = Record<keyof Declared, v.GenericSchema>;

/** An object with only these keys. */
export function objectWith<Declared>(entries: Entries<Declared>): v.GenericSchema {
  const problem = (input: unknown): string | undefined => problemWithKeys(input, Object.keys(entries));
  return v.pipe(
    v.custom<Record<string, unknown>>(
      (input) => !problem(input),
      ({ input }) => problem(input) as string,
    ),
    v.object(entries as v.ObjectEntries),
  ) as v.GenericSchema;
}

/** One of several kinds of object, each named by the key that tells it from the others. */
export function oneKindOf(kinds: Record<string, v.ObjectEntries>): v.GenericSchema {
  const marks = Object.keys(kinds);
  const allKeys = [...new Set(Object.values(kinds).flatMap(Object.keys))];
  return v.lazy((input) => {
    const entries = kinds[marks.find((mark) => Object.hasOwn(input ?? {}, mark)) ?? ''];
    return entries
      ? objectWith(entries)
      : v.never(problemWithKeys(input, allKeys) ?? `needs one of: ${marks.join(', ')}.`);
  });
}

export const numberThat = (holds: (value: number) => boolean, what: string): v.GenericSchema =>
  v.custom((input) => typeof input === 'number' && holds(input), mustBe(what));

/** Throws for the first thing that does not fit. `where` names the declaration, as in `the table notes`. */
export function assertShape(schema: v.GenericSchema, declared: unknown, where: string): void {
  const [issue] =
    v.safeParse(schema, declared, {
      abortEarly: true,
      message: (one) => mustBe(TYPE_NAMES[one.expected ?? ''] ?? String(one.expected))(one),
    }).issues ?? [];
  if (!issue) return;
  const path = v.getDotPath(issue);
  const subject = where.charAt(0).toUpperCase() + where.slice(1);
  if (!path) throw new Error(`${subject} ${issue.message}`);
  throw new Error(
    issue.input === undefined ? `${subject} lacks ${path}.` : `In ${where}, \`${path}\` ${issue.message}`,
  );
}
