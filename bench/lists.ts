import { join } from 'node:path';
import { type Line, line } from './line.ts';
import { COMMAND, median, nodeCost, probe } from './measure.ts';
import { writeMembers } from './sample.ts';

/** The list commands on a million rows, beside the script that a user would write. They take turns, three times. */
export function lists(scratch: string): Line[] {
  const [left, right] = [join(scratch, 'left.csv'), join(scratch, 'right.csv')];
  const commands = {
    annotate: [left],
    dupes: [left],
    'dupes --fuzzy': [left],
    link: [left, right],
    'link --fuzzy': [left, right],
  };
  return (['distinct', 'skewed'] as const).flatMap((spread) => {
    writeMembers(left, 1_000_000, spread, 1);
    writeMembers(right, 1_000_000, spread, 2);
    const rounds = Array.from({ length: 3 }, () => [
      nodeCost(probe('peer-script.mjs'), left),
      ...Object.entries(commands).map(([command, files]) =>
        nodeCost(COMMAND, ...command.split(' '), ...files),
      ),
    ]);
    const seconds = (place: number): number => median(rounds.map((round) => round[place]?.seconds as number));
    return Object.keys(commands).map((command, index) =>
      line(
        `\`${command}\`, a million rows, ${spread}`,
        's',
        seconds(index + 1),
        'papaparse and parse-full-name',
        seconds(0),
      ),
    );
  });
}
