import { bindNames, type Lexicon, type SingleNames } from '@litesets/names';
import { Knowledge } from '@litesets/names/lexicon/knowledge';
import { bindSearching, type Searching } from './search/searching.ts';

export interface Names extends SingleNames, Searching {}

/** Binds the name logic to a lexicon, which is not read until a function needs it. */
export function createNames(lexicon: Lexicon): Names {
  const knowledge = new Knowledge(lexicon);
  return { ...bindNames(knowledge), ...bindSearching(knowledge) };
}
