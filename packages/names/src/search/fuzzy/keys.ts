import type { Knowledge } from '../../lexicon/knowledge.ts';
import { CORE_MARK } from '../keys.ts';
import { translationKeys } from '../translations.ts';
import { slipKeys } from './slips.ts';
import type { Clan, Form } from './surname-forms.ts';
import type { FuzzyPart } from './surname-part.ts';

/*
 * A fuzzy key is a mark, the clan in small letters, and an outline or a spelling less a letter: %oNL, -mCARTY.
 * No key of a spelling starts so.
 */
const [SOUND_MARK, SLIP_MARK] = ['%', '-'];
const CLANS: readonly Clan[] = ['', 'O', 'M'];

function keysOf({ letters, outlines }: Form, clan: Clan): string[] {
  const tag = clan.toLowerCase();
  return [
    ...outlines.map((outline) => SOUND_MARK + tag + outline),
    ...slipKeys(letters).map((key) => SLIP_MARK + tag + key),
  ];
}

/** Made from the letters alone. */
export const fuzzyStoredKeys = ({ forms }: FuzzyPart): string[] =>
  forms.flatMap((form) => keysOf(form, form.clan));

export function fuzzySoughtKeys(knowledge: Knowledge, { forms, groups }: FuzzyPart): string[] {
  const { linked } = knowledge.index(translationKeys);
  const heard = forms.flatMap((form) =>
    (form.clan ? [form.clan, '' as const] : CLANS).flatMap((clan) => keysOf(form, clan)),
  );
  const listed = [...groups.keys()]
    .flat()
    .flatMap((key) => [key, CORE_MARK + key, ...(linked.get(key) ?? [])]);
  return [...heard, ...listed];
}
