const LONGEST_QUOTE = 60;

/** A text of the source in a message: short, and with nothing that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.replace(/\p{C}/gu, ' ');
  return `"${shown.length > LONGEST_QUOTE ? `${shown.slice(0, LONGEST_QUOTE)}…` : shown}"`;
}

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;
