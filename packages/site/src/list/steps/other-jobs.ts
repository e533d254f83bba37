import { counted } from '@litesets/lists';
import { byId, fieldValue } from '../../dom.ts';
import type { ChosenList, Rows } from '../../worker/protocol.ts';
import type { Job, JobResult } from '../../worker/run-job.ts';
import { whileBusy } from '../busy.ts';
import { saveButtons } from '../download.ts';
import { noteMessages, stoppedMessage } from '../messages.ts';
import { inFigures } from '../views/cells.ts';
import { rowsView } from '../views/result-table.ts';
import { offerWithin, readJob, showJobOptions } from './job-form.ts';

const FILE_ENDINGS: Record<Job['kind'], string> = {
  split: 'split',
  sort: 'sorted',
  search: 'found',
  dupes: 'alike',
};

function summaryOf({ kind }: Job, { rows, rowsRead, groupCount }: JobResult): string {
  const all = counted(rowsRead, 'row');
  if (kind === 'search') return `Found ${inFigures(rows.results.count)} of ${all}.`;
  if (kind === 'dupes') return `Found ${counted(groupCount, 'group')} of matching names in ${all}.`;
  return `${kind === 'sort' ? 'Sorted' : 'Split the names in'} ${all}.`;
}

/** The jobs that stand outside the flow: split, sort, search, and list the names that match. */
export class OtherJobs {
  readonly #showRows = rowsView(byId('job-rows'), 'The rows of the result', true);
  readonly #cleanRows: () => Promise<Rows | undefined>;
  #list!: ChosenList;
  #runs = 0;

  constructor(cleanRows: () => Promise<Rows | undefined>) {
    this.#cleanRows = cleanRows;
    byId('job').addEventListener('input', () => {
      this.dropResult();
      showJobOptions();
    });
    byId('job').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#run();
    });
  }

  start(list: ChosenList): void {
    this.#list = list;
    offerWithin(list.layout.header);
  }

  /** What is shown, and so what is saved, must never belong to other choices than those on the page. */
  dropResult(): void {
    this.#runs++;
    byId('result').hidden = true;
    byId('job-messages').replaceChildren();
  }

  async #compute(job: Job): Promise<JobResult | undefined> {
    const isOnFile = fieldValue('job-input') === 'file';
    const people = isOnFile ? undefined : await this.#cleanRows();
    return isOnFile || people
      ? whileBusy('Working', 'runOtherJob', { job, list: this.#list, people })
      : undefined;
  }

  async #run(): Promise<void> {
    this.dropResult();
    const [run, job] = [this.#runs, readJob()];
    const [outcome] = await Promise.allSettled([this.#compute(job)]);
    if (run !== this.#runs) return;
    if (outcome.status === 'fulfilled' && outcome.value) return this.#show(job, outcome.value);
    const error = outcome.status === 'rejected' ? outcome.reason : undefined;
    byId('job-messages').replaceChildren(stoppedMessage(error, () => this.#run(), byId('clean')));
  }

  #show(job: Job, result: JobResult): void {
    const { rows, notes } = result;
    const wanted = async (): Promise<{ rows: Rows; ending: string }> => ({
      rows,
      ending: FILE_ENDINGS[job.kind],
    });
    byId('result-summary').textContent = summaryOf(job, result);
    byId('result-messages').replaceChildren(...noteMessages(notes, byId('clean')));
    byId('job-save').replaceChildren(...(rows.results.count > 0 ? saveButtons(rows.list, wanted) : []));
    this.#showRows(rows);
    byId('result').hidden = false;
    byId('result-summary').focus();
  }
}
