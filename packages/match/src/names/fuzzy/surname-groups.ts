import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { type PartKeys, spellingKey, surnameKeys } from '../surname-keys.ts';
import { translationKeys } from '../translations.ts';

/** A surname and its listed variants, as keys. */
export type Group = string[];

const NO_GROUPS: ReadonlyMap<Group, boolean> = new Map();

function groupsByKey(knowledge: Knowledge): Map<string, Group[]> {
  const byHead = new Map<string, Group>();
  for (const [surname, variant] of knowledge.rows('surnameVariants')) {
    const group = byHead.get(surname) ?? [spellingKey(surname)];
    byHead.set(surname, group);
    group.push(spellingKey(variant));
  }
  const byKey = new Map<string, Group[]>();
  for (const group of byHead.values())
    for (const key of new Set(group)) byKey.set(key, [...(byKey.get(key) ?? []), group]);
  return byKey;
}

/** The groups that a surname is in, each with whether it took a translation or the loss of a particle to get there. */
export function groupsOf(
  knowledge: Knowledge,
  { key, family, cores, isIrish }: PartKeys,
): ReadonlyMap<Group, boolean> {
  const byKey = knowledge.index(groupsByKey);
  const others = isIrish ? (knowledge.index(translationKeys).toEnglish.get(family) ?? []) : cores;
  const groups = new Map<Group, boolean>();
  for (const other of others) for (const group of byKey.get(other) ?? []) groups.set(group, true);
  for (const group of byKey.get(key) ?? []) groups.set(group, false);
  return groups.size > 0 ? groups : NO_GROUPS;
}

/** Whether the list has the surname, with or without its particle, as a variant of another. */
export function isListedVariant(knowledge: Knowledge, surname: string): boolean {
  const keys = surnameKeys(knowledge, surname).parts.flatMap(({ key, cores }) => [key, ...cores]);
  return keys.some((key) =>
    knowledge
      .index(groupsByKey)
      .get(key)
      ?.some(([head]) => head !== key),
  );
}
