import type { Row } from '@litesets/tables';
import type { Host, Reporter } from '../job.ts';
import type { List } from '../list.ts';
import type { DateOrder } from './dates.ts';
import type { Enrolment } from './matching/enrolment.ts';
import type { Mention } from './matching/mention.ts';
import { RowStore } from './row-store.ts';
import { Spool } from './spool.ts';
import type { Within } from './within.ts';
import { rowsOf, workOn } from './work.ts';

export interface MatchOptions {
  fuzzy?: boolean;
  /** Columns that must agree too, by heading or number. */
  within?: readonly string[];
  /** How to read 01/02/1980 in them. */
  dates?: DateOrder;
}

/** Each row that names someone, and that someone's entry in a roster. A couple's row is there twice. */
export interface Enrolled {
  rows: number[];
  entries: number[];
}

const SHELVES = 64;

/** A list that has been read: its rows, and the mentions in them, on shelves that can be matched one by one. */
export class Register {
  readonly rows: RowStore;
  /** How many mentions each shelf holds. */
  readonly sizes: number[] = new Array(SHELVES).fill(0);
  readonly #host: Host;
  readonly #within: Within;
  readonly #mentions: Spool;

  constructor(within: Within, host: Host) {
    this.#host = host;
    this.#within = within;
    this.rows = new RowStore(host);
    this.#mentions = new Spool(host.openScratchFile);
  }

  /**
   * `byInitial` shelves the names by the first letter of their given names, which strict matching never crosses. A
   * surname alone then meets only others such.
   */
  async read(list: List, { fuzzy }: MatchOptions, byInitial = false): Promise<void> {
    const options = { fuzzy, surnamesApart: byInitial };
    for await (const { held, size, output } of workOn(
      this.#host.names,
      list,
      { name: 'mention', options },
      this.#host,
    )) {
      const { texts, places, initials } = output;
      const rows = this.#within.columns.length > 0 ? rowsOf(held) : [];
      let scope: string | undefined;
      places.forEach((place, index) => {
        if (place !== places[index - 1]) scope = this.#within.scopeOf(rows[place] as Row);
        if (scope === undefined) return;
        const shelf = byInitial ? (initials[index] as number) % SHELVES : 0;
        (this.sizes[shelf] as number)++;
        this.#mentions.add(shelf, `${this.rows.count + place} ${scope}${texts[index]}`);
      });
      this.rows.add(held, size);
    }
  }

  enrol(enrolment: Enrolment, shelves: readonly number[], progress: Reporter['progress']): Enrolled {
    const rows: number[] = [];
    const spool = this.#mentions;
    const total = shelves.reduce((sum, shelf) => sum + (this.sizes[shelf] as number), 0);
    function* pages(): Generator<Mention[]> {
      for (const shelf of shelves)
        for (const lines of spool.read(shelf)) {
          progress('gathering names', rows.length, total);
          yield lines.map((line) => {
            const end = line.indexOf(' ');
            rows.push(Number(line.slice(0, end)));
            return line.slice(end + 1);
          });
        }
    }
    return { rows, entries: enrolment.enrol(pages(), (scope) => this.#within.settle(scope)) };
  }

  close(): void {
    this.rows.close();
    this.#mentions.close();
  }
}
