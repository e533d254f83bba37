import type { Row } from '@litesets/tables';
import type { Host, Reporter } from '../job.ts';
import type { List } from '../list.ts';
import type { DateOrder } from './dates.ts';
import { Bins } from './matching/bins.ts';
import type { Enrolment } from './matching/enrolment.ts';
import { Grid } from './matching/grid.ts';
import type { Mentions } from './matching/mention.ts';
import { packRows, rowsOf } from './packed-row.ts';
import { RowStore } from './row-store.ts';
import { Spool } from './spool.ts';
import type { Within } from './within.ts';
import { workOn } from './work.ts';

export interface MatchOptions {
  fuzzy?: boolean;
  /** Columns that must agree too, by heading or number. */
  within?: readonly string[];
  /** How to read 01/02/1980 in them. */
  dates?: DateOrder;
}

/** Each row that names someone, and that someone's entry. A couple's row is there twice. */
export interface Enrolled {
  rows: Int32Array;
  entries: Int32Array;
}

const [ROW, SHELF] = [0, 1];
const SHELVES = 64;

/** A list that has been read: its rows, and the mentions in them. */
export class Register {
  readonly rows: RowStore;
  /** How many mentions have each first initial, which strict matching never crosses: shelves can be matched one by one. */
  readonly sizes: number[] = new Array(SHELVES).fill(0);
  readonly #host: Host;
  readonly #within: Within;
  readonly #mentions: Spool;
  /** The row and the shelf of each mention. */
  readonly #places = new Grid(2);
  #shelved: { mentions: Spool; rows: Bins } | undefined;

  constructor(within: Within, host: Host) {
    this.#host = host;
    this.#within = within;
    this.rows = new RowStore(host);
    this.#mentions = new Spool(host.openScratchFile);
  }

  /** With `surnamesApart`, a surname alone meets only others such. */
  async read(list: List, { fuzzy }: MatchOptions, surnamesApart = false): Promise<void> {
    const task = { name: 'mention', options: { fuzzy, surnamesApart } } as const;
    for await (const { held, size, output } of workOn(this.#host.names, list, task, this.#host, packRows)) {
      const { text, places, initials } =
        this.#within.columns.length > 0 ? this.#withScopes(output, rowsOf(held)) : output;
      places.forEach((place, index) => {
        const [mention, shelf] = [this.#places.addRow(), (initials[index] as number) % SHELVES];
        this.#places.set(mention, ROW, this.rows.count + place);
        this.#places.set(mention, SHELF, shelf);
        (this.sizes[shelf] as number)++;
      });
      if (places.length > 0) this.#mentions.addPage(0, text);
      this.rows.add(held, size);
    }
  }

  /** Puts each row's scope before its mentions, and leaves out those that have none. */
  #withScopes({ text, places, initials }: Mentions, rows: Row[]): Mentions {
    const scopes = new Map(
      [...new Set(places)].map((place) => [place, this.#within.scopeOf(rows[place] as Row)]),
    );
    const scopeAt = (index: number): string | undefined => scopes.get(places[index] as number);
    const hasScope = (_: unknown, index: number): boolean => scopeAt(index) !== undefined;
    const mentions = text.split('\n').map((mention, index) => scopeAt(index) + mention);
    return {
      text: mentions.filter(hasScope).join('\n'),
      places: places.filter(hasScope),
      initials: initials.filter(hasScope),
    };
  }

  /** Enrols the mentions on some shelves, or else all. */
  enrol(enrolment: Enrolment, progress: Reporter['progress'], shelves?: readonly number[]): Enrolled {
    const shelved = shelves && this.#shelve(progress);
    const [spool, bins] = shelved ? [shelved.mentions, shelves] : [this.#mentions, [0]];
    const rows = shelved ? shelved.rows.ofAll(shelves) : this.#places.column(ROW);
    const entries = new Int32Array(rows.length);
    const enrol = enrolment.open((scope) => this.#within.settle(scope));
    let done = 0;
    for (const bin of bins)
      for (const mentions of spool.read(bin)) {
        progress('gathering names', done, rows.length);
        for (const mention of mentions) entries[done++] = enrol(mention);
      }
    return { rows, entries };
  }

  #shelve(progress: Reporter['progress']): { mentions: Spool; rows: Bins } {
    if (this.#shelved) return this.#shelved;
    const shelves = this.#places.column(SHELF);
    const mentions = new Spool(this.#host.openScratchFile);
    this.#shelved = { mentions, rows: new Bins(shelves, SHELVES, this.#places.column(ROW)) };
    let done = 0;
    for (const page of this.#mentions.read(0)) {
      progress('dividing the list', done, shelves.length);
      for (const mention of page) mentions.add(shelves[done++] as number, mention);
    }
    return this.#shelved;
  }

  close(): void {
    this.rows.close();
    this.#mentions.close();
    this.#shelved?.mentions.close();
  }
}
