import { childElements, Document, type Element, seenText } from '@litesets/scrape';
import { columnName, uniqueName } from './names.ts';
import { type Hints, type Reading, readWith } from './reading.ts';

const MAX_FIELD_DEPTH = 3;

const inSelector = (name: string): string => name.replace(/[:.]/g, '\\$&');
const textLength = (element: Element): number => seenText(element).replace(/\s/g, '').length;

/** The element that repeats under one parent and, in all, covers most of the document. */
function recordSelector(root: Element): string {
  const groups = new Map<string, { size: number; repeats: boolean }>();
  const measure = (parent: Element): number => {
    const seen = new Set<string>();
    return childElements(parent).reduce((total, child) => {
      const selector = `${inSelector(parent.name)} > ${inSelector(child.name)}`;
      const size = measure(child);
      const group = groups.get(selector);
      groups.set(selector, {
        size: (group?.size ?? 0) + size,
        repeats: group?.repeats || seen.has(selector),
      });
      seen.add(selector);
      return total + size;
    }, 1);
  };
  measure(root);
  const [best] = [...groups].sort(([, a], [, b]) => Number(b.repeats) - Number(a.repeats) || b.size - a.size);
  return best?.[0] ?? inSelector(root.name);
}

/** Each attribute and text in `element`, as a selector and the names that lead to it. */
function* fieldsIn(element: Element, path: string[]): Generator<[selector: string, words: string[]]> {
  const selector = path.map((name) => `> ${inSelector(name)}`).join(' ');
  const attributes = Object.keys(element.attribs).filter((name) => !/^(?:xmlns\b|xml:space$)/.test(name));
  for (const name of attributes)
    yield [`${selector}@${name}`, (path.length > 0 ? path : ['']).map((word) => `${word} ${name}`)];
  const children = childElements(element);
  const hasText = textLength(element) > children.reduce((sum, child) => sum + textLength(child), 0);
  if (hasText || (children.length > 0 && path.length === MAX_FIELD_DEPTH)) yield [selector, path];
  else for (const child of children) yield* fieldsIn(child, [...path, child.name]);
}

export function xmlReading(text: string, { select }: Hints): Reading {
  const document = new Document(text, 'xml');
  const [root] = document.select('*');
  if (!root) throw new Error('The XML has no elements.');
  const selector = select ?? recordSelector(root);
  const records = document.select(selector);
  if (records.length === 0) throw new Error(`Nothing in the XML matches ${selector}. Try a looser selector.`);
  const found = new Map(records.flatMap((record) => [...fieldsIn(record, [])]));
  const paths = [...found.values()];
  const taken = new Set<string>();
  const fields = [...found].map(([field, words]) => {
    const telling = [-1, 0].find((at) => paths.filter((other) => other.at(at) === words.at(at)).length === 1);
    const name = columnName((telling === undefined ? words.join(' ') : words.at(telling)) ?? '');
    return [uniqueName(name || 'text', taken), field];
  });
  return {
    ...readWith('xmlRecords', selector, Object.fromEntries(fields)),
    note: select ? undefined : `The rows are the elements ${selector}; --select takes others.`,
  };
}
