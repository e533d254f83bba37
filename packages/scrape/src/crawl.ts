import { sha256 } from '@litesets/files';
import { withoutCredentials } from './http/credentials.ts';
import { isSameSite, type Visitor } from './http/visitor.ts';
import { MAX_SNAPSHOT_BYTES } from './limits.ts';
import { offersNextPage } from './next-link.ts';
import { type Fetched, fromResponse } from './origins.ts';
import { type PageRules, type Prepared, prepare } from './prepare.ts';
import { detailUrl, pageRows, type Warn, withoutFragment } from './rows.ts';
import type { StoredPage } from './snapshots.ts';
import type { Details, RemoteSource } from './source.ts';

const DEFAULT_MAX_PAGES = 500;
const DEFAULT_PAUSE_MS = 200;
/** In a row. One is common, where page 0 and page 1 are the same. */
const MAX_REPEATS = 2;

/** Gathers the pages of one source. It fails as a whole, so that a list is never cut short. */
export class Crawl {
  readonly pages: StoredPage[] = [];
  readonly masked: Set<string> = new Set();
  readonly #source: RemoteSource;
  readonly #visitor: Visitor;
  readonly #warn: Warn;
  #site: string | undefined;
  #bytes = 0;
  #visits = 1;

  constructor(source: RemoteSource, visitor: Visitor, warn: Warn) {
    this.#source = source;
    this.#visitor = visitor;
    this.#warn = warn;
  }

  /** Returns what was learnt of the first page. */
  async run(fetched: Fetched): Promise<Prepared> {
    const { rows, next } = this.#source;
    const { url, provenance } = fetched;
    const first = await prepare(fetched, this.#source, this.#visitor.secrets, this.#warn);
    this.#site = url;
    const recorded = provenance.method === 'http' ? provenance.redirectedTo : undefined;
    this.#store(first, {
      file: `snapshot.${rows.extension}`,
      url: recorded ?? (url && withoutCredentials(url)),
    });
    if (next) await this.#followNext(first);
    else if (offersNextPage(fetched))
      this.#warn(
        "the server offers a next page, which is not read: to follow it, set `next: { header: 'Link' }` in the source, or give init --next Link",
      );
    if (rows.details) await this.#followDetails(rows.details);
    return first;
  }

  /** By its rows, since a time or a token makes the bytes of the same page differ. Undefined when it has none. */
  #contentOf(page: StoredPage): string | undefined {
    const rows = page.bytes.length > 0 ? pageRows(this.#source.rows, { ...page, base: this.#site }) : [];
    return rows.length > 0 ? sha256(JSON.stringify(rows)) : undefined;
  }

  /** A link to a page that was read ends the list. A page that repeats another is stored once. */
  async #followNext(first: Prepared): Promise<void> {
    const { next: declared, rows } = this.#source;
    const isInHeader = typeof declared === 'object' && 'header' in declared;
    // Some lists are paged by `next-archive` alone. Beside `next`, it leads to other data.
    const relation = isInHeader && !first.next ? 'nextArchive' : 'next';
    if (!first[relation]) this.#warn('the first page has no link to a next one');

    let page = first;
    let current = withoutFragment(this.#site ?? '');
    const addresses = new Set([current]);
    const contents = new Set(page[relation] ? this.pages.map((stored) => this.#contentOf(stored)) : []);
    for (let repeats = 0; page[relation] && repeats < MAX_REPEATS; ) {
      const url = withoutFragment(page[relation] as string);
      const shown = withoutCredentials(url);
      if (addresses.has(url)) {
        if (url !== current) this.#warn(`the last page links back to ${shown}, so the list ends there`);
        return;
      }
      if (!this.#isOnSite(url))
        throw new Error(`The next page, ${shown}, is not on the same site. Check \`next\`.`);
      this.#assertRoom(1);
      const visited = await this.#visit(url, this.#source);
      const place = { file: `page-${this.pages.length + 1}.${rows.extension}`, url: shown };
      const content = this.#contentOf({ ...visited, ...place });
      // No bot check sends a next link, so this page is really empty.
      if (!content && isInHeader && visited[relation])
        return this.#warn(`${shown} is empty, so the list ends there`);
      repeats = addresses.has(visited.found) || (content && contents.has(content)) ? repeats + 1 : 0;
      if (repeats > 0) this.#warn(`${shown} repeats an earlier page, so the list may be incomplete`);
      else this.#store(visited, place);
      addresses.add(url).add(visited.found);
      contents.add(content);
      [page, current] = [visited, url];
    }
    if (page.nextArchive && relation === 'next')
      this.#warn('the last page has a link with rel="next-archive", which is not followed');
  }

  async #followDetails(details: Details<unknown, unknown>): Promise<void> {
    const links = new Set(
      this.pages.flatMap((page) =>
        pageRows(this.#source.rows, page).flatMap((row) => detailUrl(details, row, page) ?? []),
      ),
    );
    const urls = [...links].filter((url) => this.#isOnSite(url));
    if (urls.length < links.size)
      this.#warn(`${links.size - urls.length} links to other sites are not followed`);
    this.#assertRoom(urls.length);
    const { encoding, finalNewline } = this.#source;
    for (const url of urls) {
      const page = await this.#visit(url, { ...details, encoding, finalNewline });
      // Named by its address, so that a new row renames no file.
      const file = `detail-${sha256(url).slice(0, 16)}.${details.rows.extension}`;
      if (pageRows(details.rows, this.#store(page, { file, url, detail: true })).length === 0)
        throw new Error(
          `The detail page ${url} has no rows. It may be a bot check, or have another layout: \`litesets extract\` shows what is there.`,
        );
    }
  }

  #isOnSite(url: string): boolean {
    if (!this.#site)
      throw new Error('It links to more pages, which one file cannot hold. Give --from the URL of a mirror.');
    return isSameSite(url, this.#site);
  }

  #assertRoom(more: number): void {
    const { maxPages = DEFAULT_MAX_PAGES } = this.#source;
    if (this.#visits + more > maxPages)
      throw new Error(
        `It has at least ${this.#visits + more} pages, and the limit is ${maxPages}. If that is right, raise \`maxPages\`.`,
      );
  }

  async #visit(url: string, rules: PageRules): Promise<Prepared & { found: string }> {
    this.#visits++;
    const response = await this.#visitor.follow(url, this.#source.pauseMs ?? DEFAULT_PAUSE_MS);
    const found = withoutFragment(response.url);
    try {
      const page = await prepare(fromResponse(url, response), rules, this.#visitor.secrets, this.#warn);
      return { ...page, found, base: page.base ?? response.redirectedTo };
    } catch (error) {
      throw new Error(`${url}: ${(error as Error).message}`);
    }
  }

  #store(
    { bytes, encoding, base, masked }: Prepared,
    place: Pick<StoredPage, 'file' | 'url' | 'detail'>,
  ): StoredPage {
    this.#bytes += bytes.length;
    if (this.pages.length > 0 && this.#bytes > MAX_SNAPSHOT_BYTES)
      throw new Error(
        `Its pages are larger than the limit of ${MAX_SNAPSHOT_BYTES} bytes. Store less of each, with \`keep\`.`,
      );
    for (const name of masked) this.masked.add(name);
    const page = { ...place, base, encoding, bytes };
    this.pages.push(page);
    return page;
  }
}
