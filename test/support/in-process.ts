import { format } from 'node:util';
import { vi } from 'vitest';
import { program } from '../../packages/litesets/src/cli.ts';

/**
 * Runs the litesets command in this process, which saves most of a second. It changes the current folder, so run
 * one at a time. A pipeline's file is loaded once, so a test that edits one needs a real process.
 */
export async function litesetsInProcess(args, { cwd }) {
  const result = { code: 0, stdout: '', stderr: '' };
  const capture = (target, method, stream, end) =>
    vi.spyOn(target, method).mockImplementation((...parts) => {
      result[stream] += format(...parts) + end;
      return true;
    });
  const spies = [
    capture(process.stdout, 'write', 'stdout', ''),
    capture(console, 'log', 'stdout', '\n'),
    capture(console, 'warn', 'stderr', '\n'),
    capture(console, 'error', 'stderr', '\n'),
  ];
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    result.code = 1;
    result.stderr += `${error.message}\n`;
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
  return result;
}
