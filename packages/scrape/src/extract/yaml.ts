import { type Document, isScalar, parseAllDocuments, visit } from 'yaml';
import { MAX_YAML_OR_MARKDOWN_BYTES, tooLarge } from '../limits.ts';
import type { Extractor } from '../source.ts';
import { entriesExtractor, jsonAt, listExtractor } from './json.ts';
import { assertNotPage } from './word-list.ts';

function plainData(document: Document): unknown {
  const [error] = document.errors;
  if (error) throw error;
  visit(document, {
    // The parser's own check compares each key with every other, which takes minutes on a long mapping.
    Map(_, { items }): void {
      const keys = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (keys.has(key.value)) throw new Error(`the key ${key.source} stands twice in one mapping`);
        keys.add(key.value);
      }
    },
    // YAML would make numbers of the code 007 and the version 3.10.
    Scalar(_, scalar): void {
      if (typeof scalar.value === 'number' && JSON.stringify(scalar.value) !== scalar.source)
        scalar.value = scalar.source;
    },
  });
  return document.toJS({ maxAliasCount: 10_000 });
}

/** The same data as JSON. A file of several documents gives a list of them. */
export function yamlToJson(text: string): string {
  assertNotPage(text, 'YAML');
  if (Buffer.byteLength(text) > MAX_YAML_OR_MARKDOWN_BYTES)
    throw tooLarge('The YAML', MAX_YAML_OR_MARKDOWN_BYTES);
  try {
    const documents = parseAllDocuments(text, {
      schema: 'core',
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    })
      .map(plainData)
      .filter((data) => data !== null);
    return JSON.stringify(documents.length === 1 ? documents[0] : documents);
  } catch (error) {
    throw new Error(`The YAML cannot be read: ${(error as Error).message.replace(/:?\n.*/s, '')}.`);
  }
}

const YAML = {
  extension: 'yaml',
  valueAt: (text: string, path: readonly string[]): unknown => jsonAt(yamlToJson(text), path),
} as const;

/** The items of the list that the keys in `path` lead to. A number such as 007 or 3.10 arrives as the text that is written. */
export const yamlList = <Row = string>(...path: string[]): Extractor<Row> => listExtractor(YAML, path);

/** The members of the mapping that the keys in `path` lead to. */
export const yamlEntries = <Value = unknown>(...path: string[]): Extractor<{ key: string; value: Value }> =>
  entriesExtractor(YAML, path);
