import { diffDatasets, formatDiff } from '@litesets/emit';
import { compareWithRevision } from '../committed.ts';
import { findDatasets } from '../project.ts';

export async function diffCommand(
  first: string | undefined,
  second: string | undefined,
  against: string,
): Promise<void> {
  if (second) return console.log(formatDiff(diffDatasets(first, second)));
  for (const places of findDatasets(first)) {
    const { diff, unreadFields } = await compareWithRevision(places, against);
    console.log(`## ${places.name}\n\n${formatDiff(diff, { unreadFields })}`);
  }
}
