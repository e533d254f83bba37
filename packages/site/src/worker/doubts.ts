import type { ReviewPair } from '@litesets/lists';

/** The pairs that have no answer yet. The likeliest come first, for someone who will not get through them all. */
export const likeliestFirst = (pairs: ReviewPair[]): ReviewPair[] =>
  pairs.filter(({ decision }) => decision === '').sort((a, b) => (b.score ?? 0) - (a.score ?? 0));
