import { counted } from '@litesets/lists';
import { announce, byId, element, fieldValue } from '../dom.ts';
import type { Answer, Job } from '../worker/protocol.ts';
import type { Work } from '../worker/tasks.ts';
import { whileBusy } from './busy.ts';
import { showMessages } from './messages.ts';
import { resultTable } from './result-table.ts';

const MOST_BAD_ROWS = 200;
const FILE_SUFFIXES: Record<Job['kind'], string> = {
  tidy: 'tidied',
  sort: 'sorted',
  search: 'found',
  dupes: 'duplicates',
};

let current: { work: Work; answer: Answer; page: number } | undefined;
let savedUrl = '';

function summary(job: Job, { rowCount, rowsRead, groupCount }: Answer): string {
  const rows = counted(rowsRead, 'row');
  if (job.kind === 'search') return `Found ${rowCount.toLocaleString('en')} of ${rows}`;
  if (job.kind === 'dupes') return `${counted(groupCount, 'group')} of likely duplicates in ${rows}`;
  return `${rows} ${FILE_SUFFIXES[job.kind]}`;
}

function showPage(wanted: number): void {
  if (!current) return;
  const { work, answer } = current;
  const last = answer.pages.length - 1;
  const page = Math.max(0, Math.min(last, Math.trunc(wanted) || 0));
  current.page = page;
  byId('rows').replaceChildren(...resultTable(answer, work, page));
  byId('rows').parentElement?.scrollTo({ top: 0 });
  const [first, end] = [(answer.offsets[page] ?? 0) + 1, answer.offsets[page + 1] ?? answer.rowCount];
  byId('shown-rows').textContent =
    `Rows ${first.toLocaleString('en')} to ${end.toLocaleString('en')} of ${answer.rowCount.toLocaleString('en')}`;
  Object.assign(byId('page'), { value: page + 1, max: last + 1 });
  byId('page-count').textContent = `of ${(last + 1).toLocaleString('en')}`;
  // Not `disabled`, which would drop the keyboard's focus.
  byId('previous').ariaDisabled = String(page === 0);
  byId('next').ariaDisabled = String(page === last);
  byId('pager').hidden = last < 1;
}

function showBadRows(badRows: Answer['badRows']): void {
  const items = [...badRows].slice(0, MOST_BAD_ROWS).map(([line, problem]) => `line ${line}: ${problem}`);
  if (badRows.size > items.length) items.push(`and ${counted(badRows.size - items.length, 'more row')}`);
  byId('bad-count').textContent = `${counted(badRows.size, 'row')} to check in your file`;
  byId('bad-list').replaceChildren(...items.map((item) => element('li', item)));
  Object.assign(byId('bad-rows'), { hidden: badRows.size === 0, open: badRows.size <= 5 });
}

export function clearResult(): void {
  current = undefined;
  byId('result').hidden = true;
  byId('rows').replaceChildren();
}

/** `told` are the notes that the user has seen already. */
export function showResult(work: Work, answer: Answer, told: string[]): void {
  current = { work, answer, page: 0 };
  byId('result-heading').textContent = summary(work.job, answer);
  byId('found').hidden = answer.rowCount === 0;
  const isJson = answer.layout.format === 'jsonl';
  for (const button of byId('save').querySelectorAll('button'))
    button.hidden = (button.value === '.jsonl') !== isJson;
  showMessages('save-messages', []);
  showMessages(
    'result-messages',
    answer.notes.filter((note) => !told.includes(note)),
  );
  showBadRows(answer.badRows);
  showPage(0);
  byId('result').hidden = false;
  byId('result-heading').focus({ preventScroll: true });
  byId('result').scrollIntoView({ block: 'start' });
}

async function save(extension: string): Promise<void> {
  if (!current) return;
  const { work, answer } = current;
  const name = `${work.source.file.name.replace(/\.\w+$/, '')}-${FILE_SUFFIXES[work.job.kind]}${extension}`;
  showMessages('save-messages', []);
  try {
    const input = { ...work, layout: answer.layout, pages: answer.pages, extension };
    const file = await whileBusy(byId('save-messages'), 'Making the file', 'save', input);
    if (!file) return;
    URL.revokeObjectURL(savedUrl);
    savedUrl = URL.createObjectURL(file);
    Object.assign(element('a'), { href: savedUrl, download: name }).click();
    const done = `${name} was handed to your browser. Look in your downloads.`;
    byId('save-messages').replaceChildren(element('p', done));
    announce(done);
  } catch (error) {
    showMessages('save-messages', [], (error as Error).message);
  }
}

export function startResult(): void {
  byId('previous').addEventListener('click', () => showPage((current?.page ?? 0) - 1));
  byId('next').addEventListener('click', () => showPage((current?.page ?? 0) + 1));
  byId('page').addEventListener('change', () => showPage(Number(fieldValue('page')) - 1));
  for (const button of byId('save').querySelectorAll('button'))
    button.addEventListener('click', () => save(button.value));
}
