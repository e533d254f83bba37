import { childElements, Document, type Element, parentElement, seenText } from '@litesets/scrape';
import { uniqueName } from '@litesets/tables';
import { columnName } from './names.ts';
import type { Hints } from './options.ts';
import { type Reading, readWith } from './reading.ts';
import { inSelector, recordSelector } from './xml-records.ts';

const MAX_FIELD_DEPTH = 3;

type Field = [selector: string, words: string[]];

const textLength = (element: Element): number => seenText(element).replace(/\s/g, '').length;
const attributesOf = ({ attribs }: Element): string[] =>
  Object.keys(attribs).filter((name) => !/^(?:xmlns\b|xml:space$)/.test(name));

/** Each attribute and text in `element`, as a selector and the names that lead to it. */
function* fieldsIn(element: Element, path: string[]): Generator<Field> {
  const selector = path.map((name) => `> ${inSelector(name)}`).join(' ');
  for (const name of attributesOf(element))
    yield [`${selector}@${name}`, (path.length > 0 ? path : ['']).map((word) => `${word} ${name}`)];
  const children = childElements(element);
  const hasText = textLength(element) > children.reduce((sum, child) => sum + textLength(child), 0);
  if (hasText || (children.length > 0 && path.length === MAX_FIELD_DEPTH)) yield [selector, path];
  else for (const child of children) yield* fieldsIn(child, [...path, child.name]);
}

/** The attributes and single texts of the groups around the records, as far up as groups differ. */
function* groupFields(members: Element[], up = '..'): Generator<Field> {
  const groups = [...new Set(members.map(parentElement))].filter((group) => group !== undefined);
  if (groups.length < 2) return;
  const hasOneName = groups.every(({ name }) => name === groups[0]?.name);
  const prefix = hasOneName ? groups[0]?.name : 'group';
  if (!hasOneName) yield [`${up}@name()`, ['group']];
  for (const name of groups.flatMap(attributesOf)) yield [`${up}@${name}`, [`${prefix} ${name}`]];

  const inner = new Set(members.map(({ name }) => name));
  for (const group of groups) {
    const texts = childElements(group).filter((child) => !inner.has(child.name) && textLength(child) > 0);
    for (const { name } of texts) yield [`${up} > ${inSelector(name)}`, [`${prefix} ${name}`]];
  }
  yield* groupFields(groups, `${up}/..`);
}

export function xmlReading(text: string, { select }: Hints): Reading {
  const document = new Document(text, 'xml');
  const [root] = document.select('*');
  if (!root) throw new Error('The XML has no elements.');
  const { selector, notes } = select ? { selector: select, notes: [] } : recordSelector(root);
  const records = document.select(selector);
  if (records.length === 0) throw new Error(`Nothing in the XML matches ${selector}. Try a looser selector.`);
  const found = new Map([...records.flatMap((record) => [...fieldsIn(record, [])]), ...groupFields(records)]);
  const paths = [...found.values()];
  const taken = new Set<string>();
  const fields = [...found].map(([field, words]) => {
    const telling = [-1, 0].find((at) => paths.filter((other) => other.at(at) === words.at(at)).length === 1);
    const name = columnName((telling === undefined ? words.join(' ') : words.at(telling)) ?? '');
    return [uniqueName(name || 'text', taken), field];
  });
  return {
    ...readWith('xmlRecords', selector, Object.fromEntries(fields)),
    language: root.attribs['xml:lang'],
    favoursPoint: true,
    notes,
  };
}
