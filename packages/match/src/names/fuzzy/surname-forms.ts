import { foldKey } from '@litesets/clean';
import type { PartKeys } from '../surname-keys.ts';
import { latinKeys } from './latin.ts';
import { englishSound, irishSound, outlines } from './sounds.ts';

/** O and Mac names are never each other's variants. Either may be that of a name with neither. */
export type Clan = 'O' | 'M' | '';

/** One way to hear a surname. */
export interface Form {
  /** What a typo is looked for in, or `''` where nobody would type this form. */
  letters: string;
  sound: string;
  outlines: string[];
  clan: Clan;
  /** It leaves out the particle. */
  isCore: boolean;
  /** It is not as written: it keeps the c of Mac, or leaves out a prefix that is only guessed. */
  stretch?: 'kept-c' | 'guessed-prefix';
}

type Heard = Omit<Form, 'outlines'>;

export const clanOf = ([letter]: string): Clan => (letter === 'O' || letter === 'M' ? letter : '');

/** What the rest of a prefix leaves before the stem: Mac Giolla gives Kil- and McEl-, and Mac an gives McN-. */
function remnants(family: string): string[] {
  const rest = family.replace(/^MAC/, '');
  if (rest === family || rest === '') return [''];
  return rest.startsWith('GIOLLA') ? ['IL', 'L', ''] : [irishSound(rest), 'N', ''];
}

function coresOf({ part, isIrish }: PartKeys): Pick<Form, 'letters' | 'sound'>[] {
  if (!isIrish) return latinKeys(part.core).map((letters) => ({ letters, sound: englishSound(letters) }));
  const [stem, core] = [foldKey(part.stem), foldKey(part.core)];
  return remnants(part.irishFamily ?? '').flatMap((remnant) =>
    [...new Set([stem, core])].map((letters) => ({
      letters: remnant === '' && letters === stem ? letters : '',
      sound: remnant + irishSound(letters),
    })),
  );
}

/** Ogready and Magennis may hold a prefix that nobody marked. */
function withoutGuessedPrefix(key: string): Heard[] {
  const [, prefix, letters] = /^(O|MAC|MA(?=G)|FITZ)(.{4,})$/.exec(key) ?? [];
  if (!prefix || !letters) return [];
  return [
    { letters, sound: englishSound(letters), clan: clanOf(prefix), isCore: true, stretch: 'guessed-prefix' },
  ];
}

/** The forms come from the letters alone, so that keys made from them need no data. */
export function formsOf(keys: PartKeys, clan: Clan): Form[] {
  const isCore = keys.part.particle !== '';
  const cores = coresOf(keys).map((core): Heard => ({ ...core, clan, isCore }));
  // Mac leaves its c behind: McAuley gives Cowley, and McRory McCrory.
  const withC = cores
    .filter(({ sound }) => clan === 'M' && /^[AEIOUHLNRW]/.test(sound))
    .map(
      (core): Heard => ({ ...core, letters: '', sound: core.sound.replace(/^H?/, 'K'), stretch: 'kept-c' }),
    );
  const others: Heard[] = isCore
    ? [
        {
          letters: foldKey(keys.part.particle + keys.part.core),
          sound: englishSound(keys.key),
          clan,
          isCore: false,
        },
      ]
    : withoutGuessedPrefix(keys.key);
  return [...cores, ...withC, ...others]
    .filter(({ sound }) => sound !== '')
    .map(({ letters, sound, clan, isCore, stretch }) => ({
      letters,
      sound,
      outlines: outlines(sound),
      clan,
      isCore,
      stretch,
    }));
}
