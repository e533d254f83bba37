import { sections } from '../names.ts';
import type { Message, Progress } from '../worker/protocol.ts';
import type * as tasks from '../worker/tasks.ts';

export type Task = keyof typeof tasks;
export type Input<Name extends Task> = Parameters<(typeof tasks)[Name]>[1];
export type Output<Name extends Task> = Awaited<ReturnType<(typeof tasks)[Name]>>;

// A page opened from disk may neither fetch a file nor start a worker from one, so the code comes as text.
declare const GENERATED_WORKER: string;
const loaded = globalThis as { workbookCode?: string };

let worker: Worker | undefined;
let abandon: (() => void) | undefined;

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

/** Ends the task in hand, wherever it is. The worker holds nothing that the page needs. */
export function cancel(): void {
  if (!abandon) return;
  stopWorker();
  abandon();
}

/** Runs a task in place of any other. Gives `undefined` if it is cancelled. */
export function perform<Name extends Task>(
  task: Name,
  input: Input<Name>,
  onProgress: (progress: Progress) => void,
): Promise<Output<Name> | undefined> {
  cancel();
  return new Promise((resolve, reject) => {
    const end = (settle: () => void): void => {
      if (abandon !== abandonThis) return;
      abandon = undefined;
      settle();
    };
    const abandonThis = (): void => end(() => resolve(undefined));
    const fail = (error: Error): void => end(() => reject(error));
    function send(): void {
      if (abandon !== abandonThis) return;
      worker ??= startWorker();
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if ('progress' in data) onProgress(data.progress);
        else if ('error' in data) fail(new Error(data.error));
        else if ('value' in data) end(() => resolve(data.value as Output<Name>));
        else {
          stopWorker();
          loadWorkbookCode().then(send).catch(fail);
        }
      };
      worker.onerror = ({ message }) => {
        stopWorker();
        fail(new Error(`The work stopped (${message ?? 'it could not start'}). Try again.`));
      };
      worker.postMessage({ task, input });
    }
    abandon = abandonThis;
    send();
  });
}
