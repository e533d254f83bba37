import type { Document } from './markup/document.ts';
import type { Element } from './markup/elements.ts';
import type { Keep } from './source.ts';

export function describeKeep(keep: Keep | undefined): string | undefined {
  if (keep && 'convert' in keep) return `${keep.description}, from the files matching ${keep.files}`;
  return keep && ('element' in keep ? `elements matching ${keep.element}` : `lines matching ${keep.lines}`);
}

export function keepLines(text: string, pattern: RegExp): string {
  const lines = text.split(/\r\n|\r|\n/).filter((line) => line.search(pattern) >= 0);
  return `${lines.join('\n')}\n`;
}

export function keepElements(document: Document, selector: string): string {
  // Matches come in the page's order, so only the last outermost one can hold the next.
  const outermost: Element[] = [];
  for (const element of document.select(selector)) {
    let outer = element.parent;
    while (outer && outer !== outermost.at(-1)) outer = outer.parent;
    if (!outer) outermost.push(element);
  }
  return `${outermost.map((element) => document.render(element)).join('\n')}\n`;
}
