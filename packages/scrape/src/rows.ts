import { decodePage } from './encoding.ts';
import { isSameSite } from './http/visitor.ts';
import { RowBudget } from './limits.ts';
import { resolveLink } from './markup/document.ts';
import { type Snapshot, type StoredPage, textOf } from './snapshots.ts';
import type { Details, Extractor, Page, RemoteSource } from './source.ts';

type Readable<Row> = Pick<RemoteSource<Row>, 'rows'> & Partial<Pick<RemoteSource<Row>, 'origin'>>;
export type Warn = (message: string) => void;
/** What an extractor tells beside its rows. */
export type Listeners = Pick<Page, 'warn' | 'leaveOut' | 'unread'>;

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

/** The address of a row's detail page. */
export function detailUrl(
  details: Details<unknown, unknown>,
  row: unknown,
  page: StoredPage,
): string | undefined {
  const link = details.link(row);
  return link ? withoutFragment(resolveLink(link, page.base ?? page.url)) : undefined;
}

export function pageRows<Row>(
  rows: Extractor<Row>,
  page: StoredPage,
  listeners?: Listeners,
  standIn?: string,
): Row[] {
  try {
    return rows.read(textOf(page), {
      url: page.base ?? page.url ?? standIn,
      bytes: page.bytes,
      ...listeners,
    });
  } catch (error) {
    if (page.file.startsWith('snapshot.')) throw error;
    throw new Error(`${page.url}: ${(error as Error).message}`, { cause: error });
  }
}

/** The rows of each page of the list, with those of their detail pages. */
export function rowsByPage<Row>(
  { rows, origin }: Readable<Row>,
  pages: StoredPage[],
  listeners?: Listeners,
): Row[][] {
  const { details } = rows;
  const budget = new RowBudget();
  // The links in an imported copy are relative to the page that it is a copy of.
  const declared = origin && 'url' in origin ? origin.url : undefined;
  const site = pages[0]?.url ?? '';
  const linked = new Map(pages.filter(({ detail }) => detail).map((page) => [page.url, page]));
  const read = new Map<string, unknown[]>();

  const detailRows = (url: string | undefined): unknown[] => {
    const page = linked.get(url);
    if (!details || !url) return [];
    if (!page && isSameSite(url, site))
      throw new Error(`The snapshot lacks the detail page ${url}. Run \`litesets scrape\` again.`);
    if (page && !read.has(url)) read.set(url, pageRows(details.rows, page, listeners));
    return read.get(url) ?? [];
  };
  return pages
    .filter(({ detail }) => !detail)
    .map((page) => {
      const found = pageRows(rows, page, listeners, declared);
      for (const row of found) {
        if (details) Object.assign(row as object, { details: detailRows(detailUrl(details, row, page)) });
        if (pages.length > 1) budget.add(row);
      }
      return found;
    });
}

/** The rows of a source, from its snapshot or from the bytes of its curated file. */
export function sourceRows<Row>(
  source: Readable<Row>,
  stored: Snapshot | Buffer,
  listeners?: Listeners,
): Row[] {
  if (!Buffer.isBuffer(stored)) return rowsByPage(source, stored.pages, listeners).flat();
  return source.rows.read(source.rows.extension === 'xlsx' ? '' : decodePage(stored).text, {
    bytes: stored,
    ...listeners,
  });
}
