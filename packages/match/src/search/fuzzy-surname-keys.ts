import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { BlockingKeys } from '../blocking.ts';
import { slipKeys } from '../names/fuzzy/slips.ts';
import type { Clan } from '../names/fuzzy/surname-forms.ts';
import type { FuzzyPart } from '../names/fuzzy/surname-part.ts';
import { translationKeys } from '../names/translations.ts';
import { CORE_MARK } from './stored-keys.ts';

/*
 * A fuzzy key is a mark, the clan as a small letter, and an outline or a spelling less a letter: %oNL, -mCARTY.
 * No key of a spelling starts so.
 */
const [SOUND_MARK, SLIP_MARK] = ['%', '-'];
const TAGS: Readonly<Record<Clan, string>> = { '': '', O: 'o', M: 'm' };
/** The clans that each one asks for, its own first. */
const SOUGHT: Readonly<Record<Clan, readonly Clan[]>> = { '': ['', 'O', 'M'], O: ['O', ''], M: ['M', ''] };

/** The stored keys are made from the letters alone. The lists are applied to the sought ones. */
export function addFuzzyKeys(
  knowledge: Knowledge,
  { forms, groups }: FuzzyPart,
  { stored, sought }: BlockingKeys,
): void {
  for (const { clan, outlines, letters } of forms)
    for (const [mark, texts] of [
      [SOUND_MARK, outlines],
      [SLIP_MARK, slipKeys(letters)],
    ] as const)
      for (const other of SOUGHT[clan]) {
        const start = mark + TAGS[other];
        for (const text of texts) {
          const key = start + text;
          sought.push(key);
          if (other === clan) stored.push(key);
        }
      }
  for (const group of groups.keys())
    for (const key of group)
      sought.push(key, CORE_MARK + key, ...(knowledge.index(translationKeys).linked.get(key) ?? []));
}
