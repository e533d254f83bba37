import { foldKey } from '@litesets/clean';
import type { Knowledge } from '../../lexicon/knowledge.ts';
import { ANY_SURNAME, roleBits } from '../../roles.ts';
import type { PartKeys } from '../surname-keys.ts';
import { isCyrillic, latinKeys } from './latin.ts';
import { englishSound, irishSound, outlines } from './sounds.ts';
import { type Group, groupsOf } from './surname-groups.ts';

const KNOWN = ANY_SURNAME | roleBits('look-alike');

/** O and Mac names are never each other's variants. Either may be that of a name with neither. */
export type Clan = 'O' | 'M' | '';

export const clash = (a: Clan, b: Clan): boolean => a !== b && a !== '' && b !== '';

/** One way to hear a surname. */
export interface Form {
  letters: string;
  sound: string;
  outlines: string[];
  clan: Clan;
  isIrish: boolean;
  /** It leaves out the particle. */
  isCore: boolean;
  /** It takes letters from the particle, or a particle that is only guessed. */
  isStretched: boolean;
}

/** All that fuzzy matching asks of one part of a surname. */
export interface FuzzyPart {
  keys: PartKeys;
  text: string;
  clan: Clan;
  forms: Form[];
  groups: Map<Group, boolean>;
  isKnown: boolean;
  isCyrillic: boolean;
}

export function clanOf({ part }: PartKeys): Clan {
  if (!part.isGaelic) return '';
  const prefix = part.irishFamily || foldKey(part.particle);
  return prefix[0] === 'O' || prefix[0] === 'M' ? prefix[0] : '';
}

/** What the rest of a prefix leaves before the stem: Mac Giolla Bháin is Kilbane and McElwaine, Mac an Ultaigh McNulty. */
function remnants(family: string): string[] {
  const rest = family.replace(/^MAC/, '');
  if (rest === family || rest === '') return [''];
  return rest.startsWith('GIOLLA') ? ['IL', 'L', ''] : [rest, rest.replace(/^A/, ''), ''];
}

/** The forms come from the letters alone, so that keys made from them need no data. */
function formsOf(keys: PartKeys, clan: Clan): Form[] {
  const { particle, core, stem, irishFamily } = keys.part;
  const forms: Form[] = [];
  const add = (letters: string, sound: string, traits: Partial<Form>): void => {
    const form = {
      letters,
      sound,
      outlines: outlines(sound),
      clan,
      isIrish: false,
      isCore: false,
      isStretched: false,
      ...traits,
    };
    if (
      sound !== '' &&
      !forms.some(
        (other) =>
          other.sound === sound &&
          other.clan === form.clan &&
          other.isCore === form.isCore &&
          (other.letters === letters || !letters),
      )
    )
      forms.push(form);
  };
  const isCore = particle !== '';
  if (keys.isIrish) {
    const stems = [...new Set([stem, core].map(foldKey))];
    for (const remnant of remnants(irishFamily ?? ''))
      for (const letters of stems)
        add(remnant || letters !== stems[0] ? '' : letters, remnant.replace('C', 'K') + irishSound(letters), {
          isIrish: true,
          isCore,
        });
  } else for (const letters of latinKeys(core)) add(letters, englishSound(letters), { isCore });
  // Mac leaves its c behind: McAuley gives Cowley, and McRory McCrory.
  if (clan === 'M')
    for (const { sound, isIrish } of [...forms])
      if (/^[AEIOUHLNRW]/.test(sound))
        add('', `K${sound.replace(/^H/, '')}`, { isIrish, isCore, isStretched: true });
  if (isCore) add('', englishSound(keys.key), {});
  else {
    // Ogready and Magennis may hold a prefix that nobody marked.
    const [, o, mac] = /^(?:O(.{4,})|MA(?:C|(?=G))(.{4,}))$/.exec(keys.key) ?? [];
    const rest = o ?? mac;
    if (rest) add('', englishSound(rest), { clan: o ? 'O' : 'M', isCore: true, isStretched: true });
  }
  return forms;
}

export function toFuzzyPart(knowledge: Knowledge, keys: PartKeys): FuzzyPart {
  const { particle, core } = keys.part;
  const clan = clanOf(keys);
  const groups = groupsOf(knowledge, keys);
  return {
    keys,
    text: particle + (/^[ODM]$/i.test(particle) ? "'" : /^(?:|mc|fitz)$/i.test(particle) ? '' : ' ') + core,
    clan,
    forms: formsOf(keys, clan),
    groups,
    isKnown:
      groups.size > 0 ||
      (knowledge.evidence.get(keys.key) & KNOWN) !== 0 ||
      knowledge.spelling(keys.key) !== 0,
    isCyrillic: isCyrillic(core),
  };
}
