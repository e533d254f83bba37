import type { FuzzyOptions } from '../types.ts';

/** `names.map(searchKeys)` passes a number for the options, which is no request for anything. */
export function isFuzzy(options: FuzzyOptions | number | undefined): boolean {
  const fuzzy = (options as FuzzyOptions | undefined)?.fuzzy ?? false;
  if (typeof fuzzy !== 'boolean')
    throw new TypeError(`fuzzy must be true or false, not ${JSON.stringify(fuzzy)}.`);
  return fuzzy;
}
