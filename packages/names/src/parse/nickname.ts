const MAY_HAVE_ASIDE = /["“„«([]|(?:^| )'/;

// A single quote counts only at the edges of words, so that D'Arcy O'Hanlon and van 't Hoff have no nickname.
const ASIDE =
  /["“„«]([^"“”„«»]{1,100})["”“»]|\(([^()]{1,100})\)|\[([^[\]]{1,100})\]|(?<=^| )'(?![a-z] )([^ '](?:[^']|'(?=\p{L})){0,60})'(?=$|[ ,])/gu;

/** Stage 1: takes out what stands in quotes or brackets. */
export function takeNickname(text: string): { rest: string; nickname: string } {
  if (!MAY_HAVE_ASIDE.test(text)) return { rest: text, nickname: '' };
  const asides: string[] = [];
  const rest = text.replace(ASIDE, (_, quoted?: string, round?: string, square?: string, single?: string) => {
    asides.push((quoted ?? round ?? square ?? single ?? '').trim());
    return ' ';
  });
  const nickname = asides.filter(Boolean).join(' ');
  // Quotes around the whole name are only packaging.
  return rest.trim() === '' ? { rest: nickname, nickname: '' } : { rest, nickname };
}
