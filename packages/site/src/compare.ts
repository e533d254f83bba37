import type { FuzzyMatch, Match } from '@litesets/match';
import { byId, element, styled } from './dom.ts';
import { names } from './names.ts';
import { meaningOf } from './outcomes.ts';

function verdict(match: Match | FuzzyMatch): HTMLElement[] {
  const { outcome, reasons } = match;
  const isMatch = outcome !== 'different';
  const score = 'score' in match && isMatch ? `, score ${match.score.toFixed(2)} of 1` : '';
  return [
    styled('p', `verdict ${isMatch ? 'yes' : 'no'}`, isMatch ? 'A match' : 'No match'),
    element('p', `${meaningOf(outcome)} `, styled('span', 'quiet', `(${outcome}${score})`)),
    element('ul', ...reasons.map((reason) => element('li', reason))),
  ];
}

export function showComparison(first: string, second: string): void {
  const isReady = first.trim() !== '' && second.trim() !== '';
  for (const [id, fuzzy] of [
    ['strict-match', false],
    ['fuzzy-match', true],
  ] as const)
    byId(id).replaceChildren(
      ...(isReady ? verdict(names.matchNames(first, second, { fuzzy })) : [element('p', 'Type two names.')]),
    );
}
