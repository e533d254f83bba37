// Runs the list jobs from their source, on text in memory.
import { openList, runJob } from '@litesets/lists';
import { names } from './names.ts';

export function openScratchFile() {
  let all = '';
  return {
    append(text) {
      all += text;
      return all.length;
    },
    read: (start, end) => all.slice(start, end).match(/.{1,700}/gs) ?? [],
    close() {},
  };
}

export function createHost() {
  const notes = [];
  const reporter = {
    note: (message) => notes.push(message),
    badRow() {},
    advance() {},
    progress() {},
    notFound() {},
  };
  return { names, reporter, openScratchFile, notes };
}

/** Tab-separated lines under a heading, so that the first person is on line 2. */
export const listOf = (lines, heading = 'name') =>
  openList([new TextEncoder().encode([heading, ...lines].join('\n'))], { format: 'tsv' }, createHost());

/** Each result as `--json` has it, with the row's first cell as `name`. */
export async function outcomesOf(job, list) {
  const host = createHost();
  const rows = [];
  for await (const batch of runJob(await list, job, host))
    for (const { row, added } of batch) rows.push({ name: row.cells[0], ...job.additions.toJson(added) });
  return { rows, notes: host.notes.join('\n') };
}

export function groupsIn({ rows }, field = 'name') {
  const groups = [];
  for (const row of rows) groups[row.group - 1] = [...(groups[row.group - 1] ?? []), row[field]];
  return groups;
}
