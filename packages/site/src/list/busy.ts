import { announce, byId } from '../dom.ts';
import type { Progress } from '../worker/protocol.ts';
import { cancel, type Input, type Output, perform, type Task } from './engine.ts';

/** Quicker work is over before it could be told of. */
const ANNOUNCE_AFTER_MS = 1000;

let running = 0;
let focusBefore: HTMLElement | null = null;

function showProgress(label: string, { text, share }: Progress): void {
  const bar = byId<HTMLProgressElement>('progress');
  byId('progress-text').textContent = text ? `${label}: ${text}` : label;
  if (share === undefined || !Number.isFinite(share)) bar.removeAttribute('value');
  else bar.value = share;
}

/** Runs a task with the progress bar and its Cancel button showing. Gives `undefined` if it is cancelled. */
export async function whileBusy<Name extends Task>(
  label: string,
  task: Name,
  input: Input<Name>,
): Promise<Output<Name> | undefined> {
  const busy = byId('busy');
  if (running++ === 0) focusBefore = document.activeElement as HTMLElement | null;
  busy.hidden = false;
  const timer = setTimeout(() => announce(`${label}. Press Escape to cancel.`), ANNOUNCE_AFTER_MS);
  try {
    return await perform(task, input, (progress) => showProgress(label, progress));
  } finally {
    clearTimeout(timer);
    if (--running === 0) {
      if (busy.contains(document.activeElement)) focusBefore?.focus();
      busy.hidden = true;
    }
  }
}

function stop(): void {
  if (running === 0) return;
  cancel();
  announce('Cancelled.');
}

export function startCancelling(): void {
  byId('cancel').addEventListener('click', stop);
  addEventListener('keydown', ({ key }) => key === 'Escape' && stop());
}
