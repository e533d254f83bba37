/** `text` as a string in TypeScript, with nothing in it that could end the string or hide from a reader. */
export function stringLiteral(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (sign) =>
      sign === '\t' ? '\\t' : `\\u{${sign.codePointAt(0)?.toString(16)}}`,
    );
  return `'${escaped}'`;
}

export const propertyName = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? name : stringLiteral(name);

const LONGEST_INLINE = 90;

/** Plain data as TypeScript, without its undefined members. An object that is long gets a line for each. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, indent)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([name, member]) => `${propertyName(name)}: ${literal(member, `${indent}  `)}`);
  const inline = `{ ${members.join(', ')} }`;
  return inline.length <= LONGEST_INLINE
    ? inline
    : `{\n${members.map((member) => `${indent}  ${member},\n`).join('')}${indent}}`;
}
