import { announce, byId, element } from '../dom.ts';
import type { Progress } from '../worker/protocol.ts';
import { cancel, type Input, type Output, perform, type Task } from './engine.ts';

let running = 0;

function showProgress({ text, share }: Progress): void {
  const bar = byId<HTMLProgressElement>('progress');
  byId('progress-text').textContent = text.charAt(0).toUpperCase() + text.slice(1);
  if (share === undefined || !Number.isFinite(share)) bar.removeAttribute('value');
  else bar.value = share;
}

/** Runs a task with the progress bar and its Cancel button above `place`, where its messages go. Gives `undefined` if it is cancelled. */
export async function whileBusy<Name extends Task>(
  place: HTMLElement,
  text: string,
  task: Name,
  input: Input<Name>,
): Promise<Output<Name> | undefined> {
  const busy = byId('busy');
  const before = document.activeElement as HTMLElement | null;
  running++;
  place.before(busy);
  busy.hidden = false;
  showProgress({ text });
  // A setting that was just changed must stay where it is.
  if (task !== 'inspect') busy.scrollIntoView({ block: 'nearest' });
  announce(`${text}. Press Escape to cancel.`);
  try {
    return await perform(task, input, showProgress);
  } finally {
    if (--running === 0) {
      if (busy.contains(document.activeElement)) before?.focus();
      busy.hidden = true;
    }
  }
}

function stop(): void {
  if (running === 0) return;
  cancel();
  byId('busy').nextElementSibling?.replaceChildren(element('p', 'Cancelled.'));
  announce('Cancelled.');
}

export function startCancelling(): void {
  byId('cancel').addEventListener('click', stop);
  addEventListener('keydown', ({ key }) => key === 'Escape' && stop());
}
