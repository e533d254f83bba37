import { type ComparedPair, type Field, GIVEN_FIELD, SURNAME_FIELD } from './comparing.ts';
import { addTo } from './grouping.ts';
import type { Step } from './names/steps.ts';

/** `Born, Town and Email`. */
export const listed = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** `same given name, Born and Email; different surname`. `names` is the library's match of the two names, if they have one. */
export function reasonFor(fields: Field[], { levels }: ComparedPair, names: Step | undefined): string {
  const isSame = (place: number): boolean => levels[place] === fields[place]?.levels[0];
  const isSameName = isSame(GIVEN_FIELD) && isSame(SURNAME_FIELD);
  const byLevel = new Map<string, string[]>([['same', isSameName ? ['name'] : []]]);
  for (const [place, { label, kind }] of fields.entries()) {
    const level = levels[place];
    const isTold = kind ? kind === 'other' && !isSame(place) : isSameName || (names && !isSame(place));
    if (level && !isTold) addTo(byLevel, level.label, label);
  }
  const parts = [...byLevel].flatMap(([level, labels]) =>
    labels.length > 0 ? `${level} ${listed(labels)}` : [],
  );
  const hasNothingElse = fields.every(({ kind }, place) => !kind || !levels[place]);
  return [
    ...parts,
    ...(isSameName ? [] : (names?.reasons ?? [])),
    ...(hasNothingElse ? ['nothing else to compare'] : []),
  ].join('; ');
}
