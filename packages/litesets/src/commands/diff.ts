import { diffDatasets, formatDiff } from '@litesets/emit';
import { compareWithRevision } from '../committed.ts';
import { loadPipelines } from '../project.ts';

export async function diffCommand(
  first: string | undefined,
  second: string | undefined,
  against: string,
): Promise<void> {
  if (second) return console.log(formatDiff(diffDatasets(first, second)));
  for (const located of await loadPipelines(first)) {
    const { diff } = compareWithRevision(located, against);
    console.log(`## ${located.pipeline.name}\n\n${formatDiff(diff)}`);
  }
}
