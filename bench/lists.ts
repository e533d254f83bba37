import { join } from 'node:path';
import { type Line, line } from './line.ts';
import { COMMAND, nodeCost, probe } from './measure.ts';
import { writeMembers } from './sample.ts';

const ROWS = 250_000;

/** The list commands on a long list, beside the script that a user would write. */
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
    writeMembers(left, ROWS, spread, 1);
    writeMembers(right, ROWS, spread, 2);
    const peer = nodeCost(probe('peer-script.mjs'), left).seconds;
    const recasingPeer = nodeCost(probe('peer-script.mjs'), left, '--recase').seconds;
    return Object.entries(commands).flatMap(([command, files]) => {
      const { seconds, megabytes } = nodeCost(COMMAND, ...command.split(' '), ...files);
      console.error(
        `${command}, ${spread}: ${seconds.toFixed(1)} s against ${peer.toFixed(1)} s, in ${megabytes.toFixed(0)} MB`,
      );
      const work = `\`${command}\`, ${spread}`;
      const lines = [line(work, 's', seconds, 'papaparse and parse-full-name', peer)];
      if (command === 'annotate')
        lines.push(line(work, 's', seconds, 'the same, with namecase and a sort key', recasingPeer));
      return lines;
    });
  });
}
