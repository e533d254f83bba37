import type { Rolldown } from 'tsdown';

interface PatternNode {
  start: number;
  end: number;
  regex: { pattern: string; flags: string };
}

function* unicodePatterns(node: unknown): Generator<PatternNode> {
  if (typeof node !== 'object' || node === null) return;
  if ((node as Partial<PatternNode>).regex?.pattern.includes('\\p{')) yield node as PatternNode;
  else for (const child of Object.values(node)) yield* unicodePatterns(child);
}

/**
 * V8 builds the Unicode tables for every \p{…} literal while it parses a file, which took half of the
 * time to import the library. This makes each such pattern on first use. It is then one shared object,
 * so a global one must not be used with `test` or `exec`.
 */
export const lazyPatterns: Rolldown.Plugin = {
  name: 'lazy-patterns',
  renderChunk(code): string {
    const nodes = [...unicodePatterns(this.parse(code))].sort((a, b) => b.start - a.start);
    const rewritten = nodes.reduce((text, { start, end, regex }, index) => {
      const made = `(lazyPattern${index} ??= new RegExp(${JSON.stringify(regex.pattern)}, "${regex.flags}"))`;
      return text.slice(0, start) + made + text.slice(end);
    }, code);
    return `${rewritten}\n${nodes.map((_, index) => `var lazyPattern${index};`).join('')}`;
  },
};
