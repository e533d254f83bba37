import { joinWords, type Word } from './words.ts';

/** Text that was taken out of a name, with the part that it belongs to and the place where it stood. */
export interface Piece {
  part: 'title' | 'suffix' | 'nickname' | 'birthSurname' | 'note';
  text: string;
  start: number;
}

/** Moves `words[start..end)` to the pieces. A comma after them passes to the word before. */
export function take(words: Word[], start: number, end: number, part: Piece['part'], pieces: Piece[]): void {
  if (start >= end) return;
  const [from, to] = [(words[start] as Word).start, (words[end - 1] as Word).start];
  // Word by word around an aside of the same part, so that "Mrs (Dr) the Hon" keeps its order.
  if (pieces.some((piece) => piece.part === part && piece.start > from && piece.start < to))
    for (const word of words.slice(start, end)) pieces.push({ part, text: word.text, start: word.start });
  else pieces.push({ part, text: joinWords(words, start, end), start: from });
  if (start > 0 && words[end - 1]?.commaAfter) (words[start - 1] as Word).commaAfter = true;
  for (let index = end; index < words.length; index++) words[index - end + start] = words[index] as Word;
  for (let count = start; count < end; count++) words.pop();
}

export function textOf(pieces: readonly Piece[], part: Piece['part']): string {
  if (pieces.length === 0) return '';
  let text = '';
  for (const piece of pieces) if (piece.part === part) text += text ? ` ${piece.text}` : piece.text;
  return text;
}
