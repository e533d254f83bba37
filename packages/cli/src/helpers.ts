import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { type Done, type Helpers, type Task, taskRunner, unpackRows } from '@litesets/lists';
import type { Names } from '@litesets/match';

/** The main thread reads for all of them, and could not feed more. */
const MOST_HELPERS = 3;
/** So that a helper still has work while the main thread is busy with a batch of its own. */
const BATCHES_AHEAD = 8;
const READY = 'ready';

interface Helper {
  worker: Worker;
  isReady: boolean;
  waiting: ((done: Done | undefined) => void)[];
}

function startHelper(entry: string, task: Task): Helper {
  const worker = new Worker(new URL(entry), { workerData: { listTask: task } });
  const helper: Helper = { worker, isReady: false, waiting: [] };
  const giveUp = (): void => {
    helper.isReady = false;
    for (const settle of helper.waiting.splice(0)) settle(undefined);
  };
  worker.on('error', giveUp).on('exit', giveUp);
  worker.on('message', (message: Done | typeof READY) => {
    if (message === READY) helper.isReady = true;
    else helper.waiting.shift()?.(message);
  });
  return helper;
}

/** A thread for each spare core, which loads the command again. Where none can start, the main thread does it all. */
export function startHelpers(entry: string, task: Task): Helpers {
  const helpers: Helper[] = [];
  try {
    while (helpers.length < Math.min(availableParallelism() - 1, MOST_HELPERS))
      helpers.push(startHelper(entry, task));
  } catch {
    // Node's permission model may forbid threads.
  }
  const free = (): Helper | undefined =>
    helpers
      .filter(({ isReady, waiting }) => isReady && waiting.length < BATCHES_AHEAD)
      .sort((a, b) => a.waiting.length - b.waiting.length)[0];
  return {
    isFree: () => free() !== undefined,
    run: (rows) =>
      new Promise((settle) => {
        const { worker, waiting } = free() as Helper;
        waiting.push(settle);
        worker.postMessage(rows);
      }),
    stop() {
      for (const { worker } of helpers) worker.terminate();
    },
  };
}

/** In a helper thread, answers the batches that come, and returns true. */
export function serveIfHelper(names: Names): boolean {
  const port = parentPort;
  if (!port || !workerData?.listTask) return false;
  const run = taskRunner(names, workerData.listTask);
  port.on('message', (rows: string) => port.postMessage(run(unpackRows(rows))));
  port.postMessage(READY);
  return true;
}
