import { loadHtml, loadXml } from './extract/document.ts';
import { splitLines } from './extract/plain.ts';
import type { RemoteSource } from './source.ts';

export function describeKeep({ keep }: RemoteSource): string | undefined {
  return keep && ('element' in keep ? `elements matching ${keep.element}` : `lines matching ${keep.lines}`);
}

/** The part of `text` that the source keeps, or undefined when it keeps the exact bytes. */
export function applyKeep({ keep, rows }: RemoteSource, text: string): string | undefined {
  if (!keep) return undefined;
  if ('lines' in keep)
    return `${splitLines(text)
      .filter((line) => line.search(keep.lines) >= 0)
      .join('\n')}\n`;
  const $ = rows.extension === 'xml' ? loadXml(text) : loadHtml(text);
  const matches = $(keep.element).toArray();
  const matched = new Set<unknown>(matches);
  const outermost = matches.filter(
    (element) =>
      !$(element)
        .parents()
        .toArray()
        .some((parent) => matched.has(parent)),
  );
  return `${outermost.map((element) => $(element).toString()).join('\n')}\n`;
}
