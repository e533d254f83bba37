import type { Names } from '@litesets/match';
import type { Row } from '@litesets/tables';
import type { Helpers, Host, List } from '../job.ts';
import { type HeldRows, packRows, rowsOf } from './packed-row.ts';
import { type Done, type Task, type TaskName, type TaskOutput, taskRunner } from './tasks.ts';

/** A shorter list is finished before a thread could start and warm up. */
const ROWS_WITHOUT_HELP = 20_000;
const MOST_BATCHES_WAITING = 32;

export interface Batch<Output> {
  held: HeldRows;
  size: number;
  output: Output;
}

interface Waiting {
  held: HeldRows;
  size: number;
  done?: Done;
  settled?: Promise<unknown>;
}

/**
 * Does a task on each batch of a list, here or on a helper that is free, and gives the results in order. `hold` gives
 * what the caller needs of the rows that stay here.
 */
export async function* workOn<Name extends TaskName>(
  names: Names,
  list: List,
  { name, options }: Omit<Task<Name>, 'list'>,
  { reporter, startHelpers }: Host,
  hold: (rows: Row[]) => HeldRows = (rows) => rows,
): AsyncGenerator<Batch<TaskOutput<Name>>> {
  const { sample, batches, source, ...layout } = list;
  const task: Task = { name, options, list: layout };
  const run = taskRunner(names, task);
  const queue: Waiting[] = [];
  let helpers: Helpers | undefined;
  let count = 0;

  function start(rows: Row[]): Waiting {
    if (!helpers?.isFree()) return { held: hold(rows), size: rows.length, done: run(rows) };
    const waiting: Waiting = { held: packRows(rows), size: rows.length };
    waiting.settled = helpers.run(waiting.held as string).then((done) => {
      waiting.done = done;
    });
    return waiting;
  }

  async function* finished(mostLeft: number): AsyncGenerator<Batch<TaskOutput<Name>>> {
    while (queue.length > mostLeft || queue[0]?.done) {
      const waiting = queue.shift() as Waiting;
      await waiting.settled;
      const { held, size, done } = waiting;
      // What a helper failed to do is done here, so that any error is the usual one.
      const { output, problems } = done ?? run(rowsOf(held));
      for (const [line, problem] of problems) reporter.badRow(line, problem);
      yield { held, size, output: output as TaskOutput<Name> };
      reporter.advance(size);
    }
  }

  try {
    for await (const rows of batches) {
      if (count > ROWS_WITHOUT_HELP) helpers ??= startHelpers?.(task);
      count += rows.length;
      queue.push(start(rows));
      yield* finished(MOST_BATCHES_WAITING);
    }
    yield* finished(0);
  } finally {
    helpers?.stop();
  }
  if (count === 0) reporter.note('The input has no rows.');
}
