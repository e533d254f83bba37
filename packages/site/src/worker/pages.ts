/** Items as pages of JSON. Text crosses between threads without stalling the page, and many small objects do not. */
export interface Paged<Item> {
  pages: (string & { holds?: Item })[];
  pageSize: number;
  count: number;
}

export function toPages<Item>(items: Item[], pageSize = 15): Paged<Item> {
  const pages: string[] = [];
  for (let start = 0; start < items.length; start += pageSize)
    pages.push(JSON.stringify(items.slice(start, start + pageSize)));
  return { pages, pageSize, count: items.length };
}

export const itemsOn = <Item>({ pages }: Paged<Item>, page: number): Item[] =>
  JSON.parse(pages[page] ?? '[]');

export const allItems = <Item>(paged: Paged<Item>): Item[] =>
  paged.pages.flatMap((_, page) => itemsOn(paged, page));
