import type { Names } from '@litesets/match';
import type { ParseOptions } from '@litesets/names';
import { EXIT, printable } from './report.ts';

export function parseCommand(
  names: Names,
  inputs: string[],
  options: ParseOptions & { json?: boolean },
): void {
  const blocks = inputs.map((input) => {
    const parsed = names.parseName(input, options);
    if (options.json) return JSON.stringify(parsed);
    const parts = Object.entries(parsed).filter(([, text]) => text !== '');
    return printable([input, ...parts.map(([part, text]) => `  ${part.padEnd(9)}${text}`)].join('\n'));
  });
  console.log(blocks.join(options.json ? '\n' : '\n\n'));
}

export function checkCommand(names: Names, surnames: string[], options: { json?: boolean }): void {
  for (const input of surnames) {
    const entry = names.lookup(input);
    const suggestions = entry ? [] : names.suggest(input, { limit: 3 });
    if (!entry) process.exitCode = EXIT.notFound;
    if (options.json) {
      const likely = names.isLikelyIrishSurname(input);
      console.log(
        JSON.stringify({
          input,
          known: entry !== undefined,
          likely,
          normalized: names.normalizeSpelling(input),
          ...entry,
          suggestions,
        }),
      );
    } else if (entry)
      console.log(`${printable(input)}: known, as ${entry.surname} (${entry.sources.join(', ')})`);
    else
      console.log(
        `${printable(input)}: not known${suggestions.length > 0 ? `; similar: ${suggestions.join(', ')}` : ''}`,
      );
  }
}
