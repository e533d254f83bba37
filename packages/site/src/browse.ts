import { foldKey } from '@litesets/clean';
import type { NameIndex } from '@litesets/match';
import { byId, element } from './dom.ts';
import { names } from './names.ts';

/** Every surname, commonest first, which the build writes in here. */
declare const GENERATED_SURNAMES: string[];

const PAGE_SIZE = 25;
const surnames = GENERATED_SURNAMES;

let index: NameIndex<string> | undefined;
let keys: string[] | undefined;
let matches: string[] = [];

function find(query: string): string[] {
  const key = foldKey(query);
  if (key === '') return surnames;
  index ??= names.createNameIndex(surnames, (surname) => ({ surname }));
  keys ??= surnames.map(foldKey);
  const sameName = index.search(query).map(({ item }) => item);
  return [...new Set([...sameName, ...surnames.filter((_, position) => keys?.[position]?.includes(key))])];
}

function row(surname: string): HTMLElement {
  const { irish = [], english = [], sources = [] } = names.lookup(surname) ?? {};
  const others = irish.includes(surname) ? english : irish;
  return element(
    'tr',
    element('td', surname),
    element('td', others.join(', ')),
    element('td', sources.join(', ')),
  );
}

export function showMore(): void {
  const body = byId('surnames');
  body.append(...matches.slice(body.childElementCount, body.childElementCount + PAGE_SIZE).map(row));
  byId('count').textContent = `Showing ${body.childElementCount} of ${matches.length.toLocaleString('en')}.`;
  byId('more').hidden = body.childElementCount >= matches.length;
}

export function showSurnames(query: string): void {
  matches = find(query);
  byId('surnames').replaceChildren();
  showMore();
  if (matches.length > 0) return;
  const near = names.suggest(query);
  byId('count').textContent = `No surname matches.${near.length > 0 ? ` Similar: ${near.join(', ')}.` : ''}`;
}
