import { resolve } from 'node:path';
import { type NameChange, tidy, writeList } from '@litesets/lists';
import { type Layout, NO_ADDITIONS, type Result } from '@litesets/tables';
import { openFile } from './input.ts';
import type { Library } from './library.ts';
import { createHost, type ListOptions, writeResults } from './list-command.ts';
import { checkDestination, writeOutput } from './output.ts';
import { TerminalReporter } from './report.ts';

interface TidyFlags extends ListOptions {
  changes?: string;
}

const CHANGES: Layout = {
  format: 'csv',
  delimiter: ',',
  header: ['line', 'column', 'before', 'after'],
  hasHeader: true,
};

export async function tidyCommand(library: Library, file: string, options: TidyFlags): Promise<void> {
  const { output, changes, force, bom } = options;
  if (output && changes && resolve(output) === resolve(changes))
    throw new Error('--output and --changes name the same file. Choose two names.');
  checkDestination(file, options);
  if (changes) checkDestination(file, { output: changes, force });

  const reporter = new TerminalReporter();
  const host = createHost(library, reporter);
  const list = await openFile(file, options, host);
  const listed: Result[] = [];
  function onChange({ line, column, before, after }: NameChange): void {
    const cells = [String(line), list.header[column] ?? '', before, after];
    listed.push({ row: { line: listed.length + 2, cells }, added: [] });
  }
  await writeResults(list, tidy(library, changes ? { onChange } : {}), options, host, reporter);
  if (changes)
    await writeOutput({ output: changes, bom }, (format) =>
      writeList(CHANGES, NO_ADDITIONS, [listed], format, host),
    );
}
