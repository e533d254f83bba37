import { sha256 } from '@litesets/files';
import { isSameSite, type Visitor } from './http/visitor.ts';
import { MAX_SNAPSHOT_BYTES } from './limits.ts';
import { type Fetched, fromResponse } from './origins.ts';
import { type PageRules, type Prepared, prepare } from './prepare.ts';
import { detailUrl, pageRows, type Warn, withoutFragment } from './rows.ts';
import type { StoredPage } from './snapshots.ts';
import type { Details, RemoteSource } from './source.ts';

const DEFAULT_MAX_PAGES = 500;
const DEFAULT_PAUSE_MS = 200;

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
    const { rows } = this.#source;
    const first = await prepare(fetched, this.#source, this.#visitor.secrets, this.#warn);
    this.#site = fetched.url;
    this.#store(first, { file: `snapshot.${rows.extension}`, url: fetched.url });
    if (this.#source.next && !first.next) this.#warn('the first page has no link to a next one');
    await this.#followNext(first.next);
    if (rows.details) await this.#followDetails(rows.details);
    return first;
  }

  /** A link to a page that was read ends the list. A page that repeats another is stored once. */
  async #followNext(start: string | undefined): Promise<void> {
    const seen = new Set(this.pages.flatMap(({ url = '', bytes }) => [withoutFragment(url), sha256(bytes)]));
    for (let next = start; next && !seen.has(withoutFragment(next)); ) {
      const url = withoutFragment(next);
      if (!this.#isOnSite(url))
        throw new Error(`The next page, ${url}, is not on the same site. Check \`next\`.`);
      this.#assertRoom(1);
      const page = await this.#visit(url, this.#source);
      const hash = sha256(page.bytes);
      if (!seen.has(page.found) && !seen.has(hash))
        this.#store(page, { file: `page-${this.pages.length + 1}.${this.#source.rows.extension}`, url });
      seen.add(url).add(page.found).add(hash);
      next = page.next;
    }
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
    for (const url of urls) {
      const page = await this.#visit(url, { ...details, encoding: this.#source.encoding });
      // Named by its address, so that a new row renames no file.
      const file = `detail-${sha256(url).slice(0, 16)}.${details.rows.extension}`;
      if (pageRows(details.rows, this.#store(page, { file, url, detail: true })).length === 0)
        throw new Error(
          `The detail page ${url} has no rows: a bot check or another layout? Look with \`litesets extract\`.`,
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
      return { ...page, found, base: page.base ?? (found === url ? undefined : found) };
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
