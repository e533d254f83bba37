import type { LimitOptions } from './types.ts';

export const MAX_NAME_LENGTH = 1000;

export function checkText(text: unknown): string {
  if (typeof text !== 'string')
    throw new TypeError(`A name must be a string, not ${text === null ? 'null' : typeof text}.`);
  if (
    text.length > MAX_NAME_LENGTH &&
    (text.length > 2 * MAX_NAME_LENGTH || [...text].length > MAX_NAME_LENGTH)
  ) {
    throw new RangeError(
      `A name may have ${MAX_NAME_LENGTH} characters, and this has ${text.length}. Pass one name at a time.`,
    );
  }
  return text;
}

export function checkChoice<Choice extends string>(
  option: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value)) return value;
  throw new RangeError(`${option} must be one of ${choices.join(', ')}, not "${value}".`);
}

export function checkLimit(options: LimitOptions | undefined, fallback: number): number {
  const limit = options?.limit ?? fallback;
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new RangeError(`limit must be a whole number from 0 up, not ${limit}.`);
}
