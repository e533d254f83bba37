import type { NameColumns } from '@litesets/lists';
import { listed } from '@litesets/match';
import { announce, type Finder, finderFor } from '../../dom.ts';
import type { Outline } from '../../worker/inspect.ts';
import type { ChosenList, Source } from '../../worker/protocol.ts';
import { whileBusy } from '../busy.ts';
import { failureMessage, message, noteMessages, stoppedMessage } from '../messages.ts';
import { columnTitle, namePositions } from '../views/cells.ts';
import { quoted } from '../wording.ts';
import { onList } from './choose-file.ts';
import { showColumns, withChange } from './columns.ts';
import { questionAbout } from './questions.ts';
import { changeSetting, readSettings, showSettings } from './settings.ts';

let fileCount = 0;

function readingSummary({ layout, columns }: Outline): string {
  const positions = namePositions(columns);
  if (!layout || positions.length === 0) return 'Change how the file is read';
  if (!layout.hasHeader && layout.header.length === 1)
    return 'Each line is read as a name. Change how the file is read';
  const place = layout.hasHeader
    ? quoted(positions.map((position) => columnTitle(layout.header, position)))
    : listed(positions.map((position) => position + 1));
  return `The names are in ${positions.length > 1 ? 'columns' : 'column'} ${place}. Check or change this`;
}

/** Takes a file or a pasted list from the user, and asks whatever it takes to find its names. */
export class ListPicker {
  readonly #find: Finder;
  readonly #onChange: (list: ChosenList | undefined) => void;
  #source: Source | undefined;
  #outline: Outline | undefined;
  #hasOwnColumns = false;

  /** `onChange` is given each list that is ready to be worked on, and nothing as soon as that one no longer holds. */
  constructor(id: string, dropArea: HTMLElement, onChange: (list: ChosenList | undefined) => void) {
    const find = finderFor(id);
    this.#find = find;
    this.#onChange = onChange;
    onList(find, dropArea, (file) => this.open(file));
    find('settings').addEventListener('change', () => this.#inspect());
    find('parts').addEventListener('change', ({ target }) =>
      this.#chooseColumns(withChange(this.#outline?.columns ?? {}, target as HTMLSelectElement)),
    );
  }

  open(file: File): void {
    this.clear();
    this.#find('file-name').textContent = file.name;
    this.#source = { id: ++fileCount, file, options: {} };
    this.#inspect();
  }

  clear(): void {
    this.#source = this.#outline = undefined;
    this.#hasOwnColumns = false;
    this.#find<HTMLFormElement>('settings').reset();
    this.#find('file-name').textContent = '';
    this.#find('messages').replaceChildren();
    Object.assign(this.#find('details'), { hidden: true, open: false });
    this.#onChange(undefined);
  }

  async #inspect(): Promise<void> {
    if (!this.#source) return;
    const source = { ...this.#source, options: readSettings(this.#find) };
    this.#source = source;
    this.#onChange(undefined);
    this.#find('columns').inert = true;
    let found: Outline | undefined;
    let failure: unknown;
    try {
      found = await whileBusy(`Reading ${source.file.name}`, 'inspect', source);
    } catch (error) {
      failure = error;
    }
    if (this.#source !== source) return;
    if (!found) return this.#find('messages').replaceChildren(stoppedMessage(failure, () => this.#inspect()));
    const before = this.#outline;
    this.#hasOwnColumns &&= String(found.layout?.header) === String(before?.layout?.header);
    this.#outline = found;
    if (before && this.#hasOwnColumns) this.#chooseColumns(before.columns);
    else this.#show(source, found);
  }

  #chooseColumns(columns: NameColumns): void {
    if (!this.#source || !this.#outline) return;
    this.#hasOwnColumns = true;
    this.#outline = { ...this.#outline, columns, columnNotes: [], failure: undefined };
    this.#show(this.#source, this.#outline);
  }

  #show(source: Source, outline: Outline): void {
    const find = this.#find;
    const { layout, columns, sample, failure } = outline;
    const question = questionAbout(
      outline,
      {
        setting: (name, value) => changeSetting(find, name, value),
        columns: (chosen) => this.#chooseColumns(chosen),
      },
      find('picker'),
    );
    showSettings(find, outline);
    showColumns(find, outline);
    find('columns').inert = false;
    find('reading-summary').textContent = readingSummary(outline);
    const hasSettings = Object.values(source.options).some((value) => value !== undefined);
    const canBeMended = failure?.fault !== undefined && 'option' in failure.fault;
    find('details').hidden = !(layout?.header.length || canBeMended || hasSettings);
    if (question && !question.querySelector('button')) find('details').setAttribute('open', '');

    const obstacle = question ?? (failure && failureMessage(failure, find('picker'))) ?? emptiness(outline);
    const notes = question ? [] : noteMessages([...outline.notes, ...outline.columnNotes], find('picker'));
    find('messages').replaceChildren(...(obstacle ? [obstacle] : []), ...notes);
    if (obstacle && !find('details').contains(document.activeElement)) find('messages').focus();
    else announce(find('messages').textContent);
    this.#onChange(layout && sample.length > 0 && !obstacle ? { source, layout, columns } : undefined);
  }
}

function emptiness({ layout, sample }: Outline): HTMLElement | undefined {
  if (sample.length > 0) return undefined;
  const problem = layout?.hasHeader
    ? 'This list has headings, but nobody under them.'
    : 'This file is empty.';
  return message('question', `${problem} Choose another file, or paste a list.`);
}
