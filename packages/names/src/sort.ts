import { foldKey } from '@litesets/clean';
import { checkChoice } from './input.ts';
import type { Knowledge } from './lexicon/knowledge.ts';
import { filingParts, parseAny } from './parse/fields.ts';
import { type SurnamePart, surnameParts } from './surname-parts.ts';
import type { Name, SortConvention, SortOptions } from './types.ts';

const CONVENTIONS: readonly SortConvention[] = ['core', 'library', 'as-written'];

// Users store these keys, so the layout is fixed: surname, forenames, skipped particles and suffix,
// with a space between fields and a hyphen between words. Both sort below every letter and digit.
export function sortKey(knowledge: Knowledge, name: Name, options?: SortOptions): string {
  const parsed = parseAny(knowledge, name, options);
  const convention = checkChoice('convention', options?.convention, CONVENTIONS) ?? 'core';
  const { surname, forenames } = filingParts(parsed);
  let filed = '';
  let skipped = '';
  for (const part of surnameParts(knowledge, surname)) {
    const counts = convention === 'as-written' || (convention === 'library' && part.isGaelic);
    const particle = part.particle && particleKey(part, options?.mcAsMac);
    const key = counts ? particle + foldKey(part.core) : foldKey(part.stem);
    if (key) filed += filed ? `-${key}` : key;
    if (!counts) skipped += particle;
  }
  const suffix = parsed.suffix && foldKey(parsed.suffix);
  const tail = suffix ? ` ${skipped} ${suffix}` : skipped && ` ${skipped}`;
  return forenames || tail ? `${filed} ${forenameKey(forenames)}${tail}` : filed;
}

/** In the layout of `sortKey`, with the first word as the surname. */
export function organisationKey(name: string): string {
  const [first = '', ...others] = name.split(' ').map(foldKey).filter(Boolean);
  return `${first} ${others.join('-')}`.trim();
}

function forenameKey(forenames: string): string {
  let key = '';
  for (const word of forenames.match(/[^ .-]+/g) ?? []) {
    const folded = foldKey(word);
    if (folded) key += key ? `-${folded}` : folded;
  }
  return key;
}

function particleKey({ particle, isGaelic }: SurnamePart, mcAsMac?: boolean): string {
  const key = foldKey(particle);
  return mcAsMac && isGaelic ? key.replace(/^MC?$/, 'MAC') : key;
}

/** JavaScript compares UTF-16 units. This makes it agree with the UTF-8 bytes that a database compares. */
export function inByteOrder(key: string): string {
  return key.replace(/[\ud800-\uffff]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) + (unit < '\ue000' ? 0x2000 : -0x800)),
  );
}

export function sortNames<Item extends Name>(
  knowledge: Knowledge,
  names: Iterable<Item>,
  options?: SortOptions,
): Item[] {
  if (typeof names !== 'object' || !names?.[Symbol.iterator])
    throw new TypeError('sortNames takes an array of names.');
  return Array.from(names, (name) => ({ name, key: inByteOrder(sortKey(knowledge, name, options)) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ name }) => name);
}
