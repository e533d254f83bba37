import { type ComparedPair, type Field, GIVEN_FIELD, SURNAME_FIELD } from './comparing.ts';
import { addTo } from './grouping.ts';

/** `Born, Town and Email`. */
export const listed = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** `same given name, Born and Email; different surname`. `ofNames` has the library's own words for each part of the name. */
export function reasonFor(fields: Field[], { levels }: ComparedPair, ofNames: (readonly string[])[]): string {
  const isSame = (place: number): boolean => levels[place] === fields[place]?.levels[0];
  const isSameName = isSame(GIVEN_FIELD) && isSame(SURNAME_FIELD);
  const byLevel = new Map<string, string[]>(isSameName ? [['same', ['name']]] : []);
  const remarks: string[] = [];
  for (const [place, { label, kind, topic }] of fields.entries()) {
    const level = levels[place];
    // That two rows differ in an unknown column is to be expected.
    if (!level || (isSameName && !kind) || (topic === 'other' && !isSame(place))) continue;
    const words = isSame(place) ? [] : (ofNames[place] ?? []);
    if (words.length > 0) remarks.push(...words);
    else addTo(byLevel, level.label, label);
  }
  if (fields.every(({ kind }, place) => !kind || !levels[place])) remarks.push('nothing else to compare');
  const sameFirst = [...byLevel].sort(([a], [b]) => Number(b === 'same') - Number(a === 'same'));
  return [...sameFirst.map(([level, labels]) => `${level} ${listed(labels)}`), ...remarks].join('; ');
}
