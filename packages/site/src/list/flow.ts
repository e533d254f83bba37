import { announce, byId } from '../dom.ts';
import type { Outline, Source } from '../worker/protocol.ts';
import { startCancelling, whileBusy } from './busy.ts';
import { onFile } from './choose-file.ts';
import { readColumns, settleColumns, showColumns, showPreview, unfinished } from './columns.ts';
import { cancel } from './engine.ts';
import { offerWithin, readJob, showJobOptions } from './job-form.ts';
import { flagsIn, showMessages } from './messages.ts';
import { clearResult, showResult, startResult } from './result.ts';
import { readSettings, showSettings } from './settings.ts';

let source: Source | undefined;
let outline: Outline | undefined;
let hasOwnColumns = false;

/** What is shown, and so what is saved, must never belong to other choices than those on the page. */
function dropWork(): void {
  cancel();
  clearResult();
  showMessages('job-messages', []);
}

function forgetFile(): void {
  source = outline = undefined;
  hasOwnColumns = false;
  byId('step-columns').hidden = byId('job').hidden = true;
  byId('file-name').textContent = '';
}

function offerJobs(): void {
  const todo = unfinished();
  byId('job').hidden = todo !== '';
  showMessages('columns-needed', todo ? [todo] : []);
}

function showOutline(found: Outline): void {
  const isNewFile = !outline;
  // With no flag to name, no setting can help.
  if (isNewFile && found.error && !found.layout && flagsIn(found.error).length === 0)
    throw new Error(found.error);
  const keepsColumns = hasOwnColumns && String(found.layout?.header) === String(outline?.layout?.header);
  outline = keepsColumns ? { ...found, columns: readColumns(), columnNotes: [], error: undefined } : found;
  hasOwnColumns = keepsColumns;
  byId('step-columns').hidden = byId('columns').inert = false;
  showSettings(outline);
  showColumns(outline);
  offerWithin(outline.layout?.header ?? []);
  offerJobs();
  const notes = [...outline.notes, ...outline.columnNotes];
  showMessages('outline-messages', notes, outline.error);
  if (isNewFile) byId('columns-heading').focus();
  announce(notes.join(' '));
}

async function inspect(id: number, file: File): Promise<void> {
  dropWork();
  const asked: Source = { id, file, options: readSettings() };
  source = asked;
  byId('job').hidden = byId('columns').inert = true;
  showMessages('file-messages', []);
  try {
    const found = await whileBusy(byId('file-messages'), `Reading ${file.name}`, 'inspect', asked);
    if (found) showOutline(found);
    else if (source === asked) forgetFile();
  } catch (error) {
    forgetFile();
    byId('file-name').textContent = file.name;
    showMessages('file-messages', [], (error as Error).message);
  }
}

async function run(): Promise<void> {
  if (!source || !outline) return;
  dropWork();
  const work = { source, job: readJob(), columns: readColumns() };
  try {
    const answer = await whileBusy(byId('job-messages'), 'Working', 'run', work);
    if (answer) showResult(work, answer, outline.notes);
  } catch (error) {
    showMessages('job-messages', [], (error as Error).message);
  }
}

export function startLists(): void {
  let fileCount = 0;
  onFile((file) => {
    forgetFile();
    byId<HTMLFormElement>('reading').reset();
    byId('file-name').textContent = file.name;
    inspect(++fileCount, file);
  });
  byId('reading').addEventListener('change', () => source && inspect(source.id, source.file));
  byId('columns').addEventListener('change', ({ target }) => {
    if (!outline) return;
    dropWork();
    hasOwnColumns = true;
    settleColumns(target as HTMLSelectElement);
    showPreview(outline);
    showMessages('outline-messages', outline.notes);
    offerJobs();
  });
  byId('job').addEventListener('input', () => {
    dropWork();
    showJobOptions();
  });
  byId('job').addEventListener('submit', (event) => {
    event.preventDefault();
    run();
  });
  startCancelling();
  startResult();
}
