import type { Names } from '@litesets/match';

export type Affix = 'title' | 'suffix';

const MAX_AFFIX_LENGTH = 100;

/** What a cell of a title or suffix column is. The parser knows these by their place, so it is tried on a name. */
export function affixKind(names: Names, cell: string, affix: Affix): 'known' | 'placeholder' | 'unknown' {
  if (cell.length > MAX_AFFIX_LENGTH) return 'unknown';
  const parsed = names.parseName(affix === 'title' ? `${cell} Ann Reid` : `Ann Reid, ${cell}`);
  if (parsed.given === 'Ann' && parsed[affix] !== '') return 'known';
  return names.parsePeople(cell).kind === 'placeholder' ? 'placeholder' : 'unknown';
}
