import { rowTidier } from '@litesets/lists';
import type { Row } from '@litesets/tables';
import { byId } from '../dom.ts';
import { names } from '../names.ts';
import { type Cleaned, isUndone } from '../worker/clean-list.ts';
import type { ChosenList, Rows } from '../worker/protocol.ts';
import { startCancelling, whileBusy } from './busy.ts';
import { abandon, cancel } from './engine.ts';
import { exampleMembers } from './example.ts';
import { LiveResult } from './live-result.ts';
import { stoppedMessage } from './messages.ts';
import { ListPicker } from './picker/picker.ts';
import { DuplicatesStep } from './steps/duplicates-step.ts';
import { LinkStep } from './steps/link-step.ts';
import { OtherJobs } from './steps/other-jobs.ts';
import { SaveStep } from './steps/save-step.ts';
import { TidyStep } from './steps/tidy-step.ts';

const EXAMPLE = exampleMembers();

/** The list that the picker last gave, and the same once its names have been tidied. */
let picked: ChosenList | undefined;
let chosen: ChosenList | undefined;

const cleaned = new LiveResult<Cleaned>({
  compute: async () =>
    chosen &&
    whileBusy('Looking for duplicates', 'cleanList', {
      list: chosen,
      undone: tidyStep.undone,
      ...duplicatesStep.options,
      ...saveStep.options,
    }),
  show(result) {
    duplicatesStep.show(result);
    saveStep.show(result);
    byId('step-save').hidden = byId('step-link').hidden = false;
  },
  stopped: (error) => byId('duplicates-messages').replaceChildren(stoppedMessage(error, cleanAgain)),
});

const tidyStep = new TidyStep(cleanAgain);
const duplicatesStep = new DuplicatesStep(cleanAgain, tidiedCells);
const saveStep = new SaveStep(cleanAgain, cleanRows);
const linkStep = new LinkStep(cleanRows);
const otherJobs = new OtherJobs(cleanRows);

async function cleanRows(): Promise<Rows | undefined> {
  return (await cleaned.current())?.people;
}

function tidiedCells({ columns, source }: ChosenList, { line, cells }: Row): string[] {
  return isUndone(tidyStep.undone, line)
    ? cells
    : rowTidier({ columns, order: source.options.order }, names)(cells);
}

/** Each step builds on the one before, so a change in one reaches all that follow. */
function cleanAgain(): void {
  abandon('cleanList');
  cleaned.refresh();
  linkStep.refresh();
  otherJobs.dropResult();
}

function dropList(): void {
  cancel();
  chosen = undefined;
  for (const step of byId('clean').querySelectorAll<HTMLElement>('.needs-list')) step.hidden = true;
  byId('reading-messages').replaceChildren();
  cleanAgain();
}

async function startList(list: ChosenList | undefined): Promise<void> {
  dropList();
  picked = list;
  if (!list) return;
  const isAtSettings = byId('list-details').contains(document.activeElement);
  const stopped = (error?: unknown): void =>
    byId('reading-messages').replaceChildren(
      stoppedMessage(error, () => startList(list), byId('list-picker')),
    );
  const [outcome] = await Promise.allSettled([whileBusy('Tidying the names', 'tidyNames', list)]);
  if (picked !== list) return;
  if (outcome.status === 'rejected') return stopped(outcome.reason);
  if (!outcome.value) return stopped();

  tidyStep.show(list, outcome.value);
  duplicatesStep.start(list);
  saveStep.start(list);
  linkStep.start(list, list.source.file === EXAMPLE);
  otherJobs.start(list);
  for (const id of ['step-tidy', 'step-duplicates', 'other-jobs']) byId(id).hidden = false;
  if (!isAtSettings) byId('tidy-heading').focus();
  chosen = list;
  cleanAgain();
}

export function startLists(): void {
  const picker = new ListPicker('list', document.documentElement, startList);
  byId('example').addEventListener('click', () => picker.open(EXAMPLE));
  startCancelling();
}
