import { diffArrays } from 'diff';
import { element } from '../../dom.ts';

type Marked = (string | HTMLElement)[];

/** A word with its apostrophes, a number, a run of spaces, or any other character. */
const TOKEN = /[\p{L}\p{M}'’]+|\d+|\s+|./gu;

interface Token {
  text: string;
  isChanged: boolean;
}

/** A space goes with the words around it, so that a phrase gets one mark, which neither starts nor ends with a gap. */
function isMarked({ text, isChanged }: Token, place: number, tokens: Token[]): boolean {
  if (text.trim() !== '') return isChanged;
  const changedNeighbours = [tokens[place - 1], tokens[place + 1]].filter((token) => token?.isChanged).length;
  return changedNeighbours === 2 || (changedNeighbours === 0 && isChanged);
}

function withMarks(tokens: Token[]): Marked {
  const pieces: Marked = [];
  for (const [place, token] of tokens.entries()) {
    const last = pieces.at(-1);
    if (!isMarked(token, place, tokens)) pieces.push(token.text);
    else if (last instanceof HTMLElement) last.append(token.text);
    else pieces.push(element('mark', token.text));
  }
  return pieces;
}

/** Two texts, each with the words marked that the other lacks. */
export function markDifferences(one: string, other: string): [Marked, Marked] {
  const parts = diffArrays<string>(one.match(TOKEN) ?? [], other.match(TOKEN) ?? []);
  const without = (side: 'added' | 'removed'): Token[] =>
    parts
      .filter((part) => !part[side])
      .flatMap(({ value, added, removed }) => value.map((text) => ({ text, isChanged: added || removed })));
  return [withMarks(without('added')), withMarks(without('removed'))];
}
