export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Follows the news that nothing was found. */
export const fuzzyHint = (isFuzzy: boolean | undefined): string =>
  isFuzzy ? '' : ' --fuzzy also finds nicknames, variants and typos.';
