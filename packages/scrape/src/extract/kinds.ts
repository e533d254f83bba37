// Tells what kind of file a text is.
export const KINDS = ['html', 'xml', 'json', 'jsonl', 'yaml', 'markdown', 'csv', 'xlsx'] as const;
export type Kind = (typeof KINDS)[number];

const MARKDOWN_RULE = /\|.*\r?\n {0,3}(?=.*\|)\|? *:?-+:? *(?:\| *:?-+:? *)*\|? *$/m;
const YAML_LINE = /^\s*(?:- |-$|(?:[\w][\w ./+#-]*|"[^"]*"|'[^']*'):(?: |$))/;

export const hasExtension = (name: string, pattern: string): boolean =>
  new RegExp(`\\.(?:${pattern})(?:\\.gz)?$`, 'i').test(name);

/** Whether nearly all lines match, leaving aside comments and indented ones. */
export function linesMatch(start: string, pattern: RegExp): boolean {
  const lines = start.split(/[\r\n]+/).filter((line) => /^[^\s#;]/.test(line) && line !== '---');
  return lines.filter((line) => pattern.test(line)).length > lines.length * 0.8;
}

export function kindOf(text: string, name: string, contentType: string): Kind {
  const start = text.slice(0, 4096).trimStart();
  const isNamed = (pattern: string): boolean => hasExtension(name, pattern);
  // A site that shows a file keeps the file's name in the address.
  const isPage = /^<(?:!doctype|html|\?xml)/i.test(start);
  if (!isPage && (isNamed('md|markdown') || /markdown/.test(contentType))) return 'markdown';
  if (!isPage && (isNamed('ya?ml') || /yaml/.test(contentType))) return 'yaml';
  if (start.startsWith('<') && !isNamed('[ct]sv')) {
    const isXml = start.startsWith('<?xml') || isNamed('xml|rss|atom') || /[/+]xml/.test(contentType);
    return isXml && !/<html/i.test(start) ? 'xml' : 'html';
  }
  // In one JSON document, no object ends a line before another starts the next.
  if (
    isNamed('jsonl|ndjson') ||
    /ndjson|jsonl/.test(contentType) ||
    /^\{.*\}\s*[\r\n]\s*\{/.test(text.trimStart())
  )
    return 'jsonl';
  if (isNamed('(?:geo)?json') || /^(?:\{\s*["}]|\[\s*[-\d"[\]{])/.test(start))
    return isNamed('[ct]sv') ? 'csv' : 'json';
  if (isNamed('x?html?') || /<(?:html|body|table)[\s>]/i.test(start)) return 'html';
  if (isNamed('[ct]sv')) return 'csv';
  if (MARKDOWN_RULE.test(start)) return 'markdown';
  // Lines of `name: value` alone may as well be a table, or a list of titles.
  const isNested = /^(?:%YAML|---\s*$|\s*- |\s+\S.*:(?: |$))/m.test(start);
  return isNested && linesMatch(start, YAML_LINE) ? 'yaml' : 'csv';
}
