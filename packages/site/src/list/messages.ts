import { byId, element, styled } from '../dom.ts';

function goTo(control: HTMLElement): HTMLElement {
  const button = styled('button', 'link', control.dataset.name ?? '');
  button.setAttribute('type', 'button');
  button.addEventListener('click', () => {
    control.closest('details')?.setAttribute('open', '');
    control.focus();
  });
  return button;
}

/** Some messages speak of the encoding without its flag. */
export const flagsIn = (text: string): string[] => text.match(/--[a-z][a-z-]*|\bencoding\b/g) ?? [];

/** The command's own words. Where they name a flag, a button leads to the control that stands for it. */
function message(text: string, kind: 'note' | 'error'): HTMLElement {
  const flags = flagsIn(text);
  const controls = [...byId('clean').querySelectorAll<HTMLElement>('[data-flags]')].filter(
    (control) =>
      !control.closest('[hidden]') && control.dataset.flags?.split(' ').some((flag) => flags.includes(flag)),
  );
  const box = styled('div', `message ${kind}`, element('p', text));
  if (controls.length > 0) box.append(styled('p', 'mend', 'On this page, use:', ...controls.map(goTo)));
  if (kind === 'error') box.setAttribute('role', 'alert');
  return box;
}

export function showMessages(id: string, notes: string[], error?: string): void {
  byId(id).replaceChildren(
    ...(error ? [message(error, 'error')] : []),
    ...notes.map((note) => message(note, 'note')),
  );
}
