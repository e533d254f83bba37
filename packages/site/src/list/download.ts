import { announce, button, element, styled } from '../dom.ts';
import type { MadeFile } from '../worker/files.ts';
import type { ChosenList, Rows } from '../worker/protocol.ts';
import { whileBusy } from './busy.ts';
import { errorMessage, message, noteMessages } from './messages.ts';

let lastUrl = '';

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** Until something is saved, the browser asks before it closes the page. */
export const guardUnsavedWork = (): void => addEventListener('beforeunload', askBeforeLeaving);

/** As `members-clean.xlsx`. */
export const fileNameFor = ({ source }: ChosenList, ending: string): string =>
  `${source.file.name.replace(/\.\w+$/, '')}-${ending}`;

/** Hands the file that `make` gives to the browser, and says in `place` how that went.  */
export async function download(
  place: HTMLElement,
  make: () => Promise<(MadeFile & { name: string }) | undefined>,
): Promise<void> {
  place.replaceChildren();
  try {
    const file = await make();
    if (!file) {
      place.replaceChildren(message('note', 'Cancelled. Nothing was saved.'));
      return;
    }
    URL.revokeObjectURL(lastUrl);
    lastUrl = URL.createObjectURL(file.blob);
    Object.assign(element('a'), { href: lastUrl, download: file.name }).click();
    place.replaceChildren(
      message('note', `Look for ${file.name} in your downloads.`),
      ...noteMessages(file.notes),
    );
    announce(place.textContent);
    removeEventListener('beforeunload', askBeforeLeaving);
  } catch (error) {
    place.replaceChildren(errorMessage(error));
  }
}

/** The buttons that save some rows, with room for their messages. `wanted` is asked for the rows as they are when a button is pressed. */
export function saveButtons(
  { layout }: ChosenList,
  wanted: () => Promise<{ rows: Rows; ending: string } | undefined>,
): HTMLElement[] {
  const messages = element('div');
  async function make(extension: string): Promise<(MadeFile & { name: string }) | undefined> {
    const { rows, ending } = (await wanted()) ?? {};
    if (!rows) return undefined;
    const file = await whileBusy('Making the file', 'writeRows', { rows, extension });
    return file && { ...file, name: fileNameFor(rows.list, `${ending}${extension}`) };
  }
  const saving = (className: string, text: string, extension: string): HTMLElement =>
    button(className, text, () => download(messages, () => make(extension)));
  const buttons =
    layout.format === 'jsonl'
      ? [saving('primary', 'Save as JSON Lines', '.jsonl')]
      : [saving('primary', 'Save for Excel', '.xlsx'), saving('', 'Save as CSV', '.csv')];
  const promise = styled('span', 'quiet', 'This makes a new file. Your own is not changed.');
  return [styled('div', 'buttons', ...buttons, promise), messages];
}
