import type { NameColumns } from '@litesets/lists';
import { listed } from '@litesets/match';
import { button } from '../../dom.ts';
import type { Outline } from '../../worker/inspect.ts';
import { mendFor, message } from '../messages.ts';
import { columnTitle, nameIn, namePositions } from '../views/cells.ts';
import { failureText, noteText } from '../wording.ts';
import { unfinished } from './columns.ts';

export interface Replies {
  setting(name: 'sheet' | 'encoding', value: string): void;
  columns(columns: NameColumns): void;
}

/** What must be asked before the file can be read, with a button for each reply. Undefined if there is nothing to ask. */
export function questionAbout(
  outline: Outline,
  reply: Replies,
  controls: HTMLElement,
): HTMLElement | undefined {
  const { failure, notes, sample, columns } = outline;
  const sheetButtons = (sheets: string[]): HTMLElement[] =>
    sheets.map((sheet) => button('', sheet, () => reply.setting('sheet', sheet)));
  for (const note of notes)
    if (note.notice?.code === 'hidden-sheets')
      return message('question', noteText(note), ...sheetButtons(note.notice.sheets));
  if (!failure) {
    const todo = sample.length > 0 && unfinished(columns);
    return todo ? message('question', todo) : undefined;
  }

  const { fault } = failure;
  const ask = (buttons: HTMLElement[]): HTMLElement => message('question', failureText(failure), ...buttons);
  switch (fault?.code) {
    case 'choose-sheet':
      return ask(sheetButtons(fault.sheets));
    case 'unclear-encoding':
      return ask([
        // Two readings that look alike are no choice, and each may be wrong.
        ...fault.readings
          .filter(({ word }, _, all) => all.some((other) => other.word !== word))
          .map(({ word, encoding }) => button('', word, () => reply.setting('encoding', encoding))),
        ...mendFor(fault, controls),
      ]);
    case 'choose-name-columns':
      return ask(
        fault.choices.map((choice) => {
          const titles = listed(namePositions(choice).map((position) => columnTitle(fault.header, position)));
          const example = sample.map((cells) => nameIn(cells, choice)).find(Boolean);
          return button('', example ? `${titles}: ${example}, …` : titles, () => reply.columns(choice));
        }),
      );
    case 'no-name-column':
      return ask([]);
    default:
      return undefined;
  }
}
