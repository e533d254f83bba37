import robotsParser from 'robots-parser';

export const ROBOT_NAME = 'litesets';

// RFC 9309 has `/~a` equal `/%7Ea`, and the parser compares them as written.
const unescapeUnreserved = (text: string): string =>
  text.replace(/%([2-7][\da-f])/gi, (escaped, hex) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return /[\w.~-]/.test(character) ? character : escaped;
  });

export interface Robots {
  forbids(url: URL): boolean;
  delayMs: number;
}

export function readRobots(origin: string, text: string): Robots {
  const rules = robotsParser(`${origin}/robots.txt`, unescapeUnreserved(text));
  return {
    forbids({ pathname, search }): boolean {
      // Escaped as the parser escapes its patterns.
      const path = encodeURI(unescapeUnreserved(pathname + search)).replaceAll('%25', '%');
      return rules.isDisallowed(origin + path, ROBOT_NAME) === true;
    },
    delayMs: (rules.getCrawlDelay(ROBOT_NAME) ?? 0) * 1000,
  };
}
