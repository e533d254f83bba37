import type { Finder } from '../../dom.ts';
import { message } from '../messages.ts';

function onPaste(find: Finder, open: (file: File) => void): void {
  const text = find<HTMLTextAreaElement>('pasted');
  function showBox(isShown: boolean): void {
    find('pasting').hidden = !isShown;
    find('paste').ariaExpanded = String(isShown);
    (isShown ? text : find('paste')).focus();
  }
  find('paste').addEventListener('click', () => showBox(Boolean(find('pasting').hidden)));
  find('pasting').addEventListener('submit', (event) => {
    event.preventDefault();
    showBox(false);
    open(new File([text.value], 'pasted list'));
  });
}

function onDrop(find: Finder, area: HTMLElement, open: (file: File) => void): void {
  const zone = find('drop');
  function takes(event: DragEvent): boolean {
    // The second list's area lies within that of the first.
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return false;
    event.preventDefault();
    return true;
  }
  area.addEventListener('dragover', (event) => zone.classList.toggle('over', takes(event)));
  area.addEventListener('dragleave', () => zone.classList.remove('over'));
  area.addEventListener('drop', (event) => {
    zone.classList.remove('over');
    if (!takes(event)) return;
    zone.scrollIntoView({ block: 'nearest' });
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (file && others.length === 0) open(file);
    else find('messages').replaceChildren(message('error', 'Drop one file at a time.'));
  });
}

export function onChosenFile(input: HTMLInputElement, open: (file: File) => void): void {
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    // Or choosing the same file again, after mending it, would be no change.
    input.value = '';
    if (file) open(file);
  });
}

/** Calls `open` with each list that is chosen, pasted, or dropped in `area`. */
export function onList(find: Finder, area: HTMLElement, open: (file: File) => void): void {
  onChosenFile(find('file'), open);
  onPaste(find, open);
  onDrop(find, area, open);
}
