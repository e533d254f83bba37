import { sections } from '../names.ts';
import type { Message, Progress } from '../worker/protocol.ts';
import type * as tasks from '../worker/tasks.ts';

export type Task = keyof typeof tasks;
export type Input<Name extends Task> = Parameters<(typeof tasks)[Name]>[1];
export type Output<Name extends Task> = Awaited<ReturnType<(typeof tasks)[Name]>>;

interface Request {
  message: { task: Task; input: unknown };
  onProgress(progress: Progress): void;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

// A page opened from disk may neither fetch a file nor start a worker from one, so the code comes as text.
declare const GENERATED_WORKER: string;
const loaded = globalThis as { workbookCode?: string };

/** A new worker takes about this long to get going, so a task that ends sooner is better left to end. */
const GRACE_MS = 1000;

let worker: Worker | undefined;
/** The first is being worked on. */
const queue: Request[] = [];

function loadWorkbookCode(): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = 'workbook.js';
    script.onload = () => resolve();
    script.onerror = () =>
      reject(
        new Error(
          'The part of this page that handles workbooks (workbook.js) did not load. Check your connection and try again, or use CSV.',
        ),
      );
    document.head.append(script);
  });
}

function startWorker(): Worker {
  const code = new Blob([loaded.workbookCode ?? '', GENERATED_WORKER], { type: 'text/javascript' });
  const url = URL.createObjectURL(code);
  const started = new Worker(url);
  started.addEventListener('message', () => URL.revokeObjectURL(url), { once: true });
  started.postMessage({ sections });
  return started;
}

function stopWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function startFirst(): void {
  const [request] = queue;
  if (!request) return;
  function finish(settle: () => void): void {
    if (queue[0] !== request) return;
    queue.shift();
    settle();
    startFirst();
  }
  const fail = (error: Error): void => finish(() => request.reject(error));
  worker ??= startWorker();
  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    if ('progress' in data) request.onProgress(data.progress);
    else if ('failure' in data)
      fail(Object.assign(new Error(data.failure.text), { fault: data.failure.fault }));
    else if ('value' in data) finish(() => request.resolve(data.value));
    else
      loadWorkbookCode().then(() => {
        if (queue[0] !== request) return;
        stopWorker();
        startFirst();
      }, fail);
  };
  worker.onerror = ({ message }) => {
    stopWorker();
    fail(new Error(`The work stopped (${message ?? 'it could not start'}). Try again.`));
  };
  request.onProgress({});
  worker.postMessage(request.message);
}

/** Ends the task in hand, wherever it is, and those that wait. The worker holds nothing that the page needs. */
export function cancel(): void {
  if (queue.length === 0) return;
  stopWorker();
  for (const { resolve } of queue.splice(0)) resolve(undefined);
}

/** Says that the results of a task are no longer wanted. If it is still running a moment later, it is cancelled alone. */
export function abandon(task: Task): void {
  const unwanted = queue.filter(({ message }) => message.task === task);
  setTimeout(() => {
    for (const request of unwanted) {
      const place = queue.indexOf(request);
      if (place < 0) continue;
      queue.splice(place, 1);
      request.resolve(undefined);
      if (place > 0) continue;
      stopWorker();
      startFirst();
    }
  }, GRACE_MS);
}

/** Runs a task after those that were asked for before it. Gives `undefined` if it is cancelled. */
export function perform<Name extends Task>(
  task: Name,
  input: Input<Name>,
  onProgress: (progress: Progress) => void,
): Promise<Output<Name> | undefined> {
  return new Promise((resolve, reject) => {
    const request = { message: { task, input }, onProgress, resolve, reject } as Request;
    if (queue.push(request) === 1) startFirst();
  });
}
