// Finds which elements of an XML document are its records.
import { childElements, type Element } from '@litesets/scrape';
import { counted } from './wording.ts';

/** All the elements of one name under parents of one name. */
interface Kind {
  selector: string;
  elements: Element[];
  /** How many elements they hold, themselves included. */
  size: number;
  repeats: boolean;
}

export const inSelector = (name: string): string => name.replace(/[:.]/g, '\\$&');

function kindsIn(root: Element): Kind[] {
  const kinds = new Map<string, Kind>();
  const measure = (parent: Element): number => {
    const seen = new Set<string>();
    return childElements(parent).reduce((total, child) => {
      const selector = `${inSelector(parent.name)} > ${inSelector(child.name)}`;
      const size = measure(child);
      const kind = kinds.get(selector) ?? { selector, elements: [], size: 0, repeats: false };
      kind.elements.push(child);
      kind.size += size;
      kind.repeats ||= seen.has(selector);
      kinds.set(selector, kind);
      seen.add(selector);
      return total + size;
    }, 1);
  };
  measure(root);
  return [...kinds.values()].sort((a, b) => Number(b.repeats) - Number(a.repeats) || b.size - a.size);
}

const partsOf = (element: Element): string[] => [
  ...Object.keys(element.attribs),
  ...childElements(element).map(({ name }) => name),
];

function isWithin(element: Element, outer: Set<unknown>): boolean {
  let parent = element.parent;
  while (parent && !outer.has(parent)) parent = parent.parent;
  return parent !== null;
}

/** The records that make up most of `outer`, which is then only a group of them. */
function innerRecords(outer: Kind, kinds: Kind[]): Kind | undefined {
  const groups = new Set(outer.elements);
  const isRecord = (element: Element): boolean => new Set(partsOf(element)).size > 1;
  return kinds.find(
    ({ repeats, size, elements }) =>
      repeats &&
      size < outer.size &&
      size > (outer.size - groups.size) * 0.6 &&
      elements.filter(isRecord).length > elements.length / 2 &&
      elements.some((element) => isWithin(element, groups)),
  );
}

/** Records of the same name and parts under other parents, as in <fruit><item> and <roots><item>. */
function twinsOf(records: Kind, kinds: Kind[]): Kind[] {
  const [first] = records.elements as [Element];
  const parts = new Set(records.elements.flatMap(partsOf));
  const isTwin = (element: Element): boolean =>
    element.name === first.name && partsOf(element).some((part) => parts.has(part));
  const own = new Set(records.elements);
  return kinds.filter(
    (kind) =>
      kind !== records && kind.elements.every((element) => isTwin(element) && !isWithin(element, own)),
  );
}

/** The element that repeats and, in all, covers most of the document, or the records that it groups. */
export function recordSelector(root: Element): { selector: string; notes: string[] } {
  const kinds = kindsIn(root);
  const [outermost] = kinds;
  if (!outermost) return { selector: inSelector(root.name), notes: [] };
  let records = outermost;
  for (let inner: Kind | undefined = records; inner; inner = innerRecords(records, kinds)) records = inner;
  const selector = [records, ...twinsOf(records, kinds)].map((kind) => kind.selector).join(', ');
  const notes = [`The rows are the elements ${selector}; --select takes others.`];
  if (records === outermost) return { selector, notes };

  const holders = new Set<unknown>();
  for (const { parent } of records.elements)
    for (let outer = parent; outer; outer = outer.parent) holders.add(outer);
  const empty = outermost.elements.filter((group) => !holders.has(group)).length;
  const lost = empty > 0 ? `, and ${counted(empty, 'group')} with no such element gives no row` : '';
  notes.push(
    `Each row has the fields of its group${lost}. --select '${outermost.selector}' gives one row for each group.`,
  );
  return { selector, notes };
}
