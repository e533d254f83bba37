/** Turkish pairs İ with i, and I with ı. Only a text that has İ or ı shows that its writer kept them apart. */
export const keepsTurkishDots = (text: string): boolean => text.includes('İ') || text.includes('ı');

/** Gives `cased` the dots of `written`, which has the same letters. */
export const withTurkishDots = (written: string, cased: string): string =>
  cased.replace(/[iI]/g, (letter, at: number) => {
    if (written[at] === 'I' && letter === 'i') return 'ı';
    return written[at] === 'i' && letter === 'I' ? 'İ' : letter;
  });
