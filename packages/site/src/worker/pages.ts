import type { Batches, Result } from '@litesets/tables';
import type { Answer } from './protocol.ts';

const PAGE_ROWS = 50;
/** A page grows to keep a group together, up to this. */
const MOST_PAGE_ROWS = 150;

type Paged = Pick<Answer, 'pages' | 'offsets' | 'isFilled' | 'rowCount' | 'groupCount'>;

/** `groupColumn` is the position of the group's number among the added values, or -1. */
export async function toPages(results: Batches<Result>, groupColumn: number): Promise<Paged> {
  const paged: Paged = { pages: [], offsets: [], isFilled: [], rowCount: 0, groupCount: 0 };
  let page: Result[] = [];
  let lastGroup: string | undefined;
  const endPage = (): void => {
    paged.pages.push(JSON.stringify(page));
    paged.offsets.push(paged.rowCount);
    paged.rowCount += page.length;
    page = [];
  };
  for await (const batch of results) {
    for (const result of batch) {
      const group = result.added[groupColumn];
      const isInGroup = group !== undefined && group === lastGroup;
      if (page.length >= (isInGroup ? MOST_PAGE_ROWS : PAGE_ROWS)) endPage();
      if (group !== lastGroup) paged.groupCount++;
      lastGroup = group;
      page.push(result);
      result.added.forEach((value, index) => {
        paged.isFilled[index] ||= value !== '';
      });
    }
  }
  if (page.length > 0) endPage();
  return paged;
}

export function* fromPages(pages: string[], report: (share: number) => void): Generator<Result[]> {
  for (const [index, page] of pages.entries()) {
    yield JSON.parse(page);
    report((index + 1) / pages.length);
  }
}
