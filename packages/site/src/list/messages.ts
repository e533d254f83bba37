import { faultOf } from '@litesets/lists';
import { button, element, styled } from '../dom.ts';
import type { Failure, Note } from '../worker/protocol.ts';
import { failureText, noteText } from './wording.ts';

/** By the option that settles a message, the button that leads to its control. */
const MENDS: Record<string, string> = {
  sheet: 'Choose another sheet',
  encoding: 'Change how accents are read',
  column: 'Choose the columns',
  givenColumn: 'Choose the columns',
  dates: 'Choose how dates are read',
};

/** A control names its option in `data-option`, and is looked for in `controls`. */
export function mendFor(data: object | undefined, controls: HTMLElement | undefined): HTMLElement[] {
  const option = data && 'option' in data ? String(data.option) : '';
  const control = controls?.querySelector<HTMLElement>(`[data-option="${option}"]`);
  const text = MENDS[option];
  if (!control || !text) return [];
  return [
    button('link', text, () => {
      control.closest('details')?.setAttribute('open', '');
      control.focus();
    }),
  ];
}

export function message(
  kind: 'note' | 'question' | 'error',
  text: string,
  ...buttons: HTMLElement[]
): HTMLElement {
  const box = styled('div', `message ${kind}`, element('p', text));
  if (buttons.length > 0) box.append(styled('div', 'buttons', ...buttons));
  if (kind === 'error') box.setAttribute('role', 'alert');
  return box;
}

export function noteMessages(notes: Note[], controls?: HTMLElement): HTMLElement[] {
  const byText = new Map(notes.map((note) => [noteText(note), note.notice]));
  return [...byText].flatMap(([text, notice]) =>
    text ? message('note', text, ...mendFor(notice, controls)) : [],
  );
}

export const failureMessage = (failure: Failure, controls?: HTMLElement): HTMLElement =>
  message('error', failureText(failure), ...mendFor(failure.fault, controls));

export const errorMessage = (error: unknown, controls?: HTMLElement): HTMLElement =>
  failureMessage({ text: (error as Error).message, fault: faultOf(error) }, controls);

/** For work that failed, or that was cancelled if there is no `error`. */
export const stoppedMessage = (error: unknown, retry: () => void, controls?: HTMLElement): HTMLElement =>
  error ? errorMessage(error, controls) : message('note', 'Cancelled.', button('link', 'Start again', retry));
