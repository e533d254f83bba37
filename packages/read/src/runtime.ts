/** False in a browser, and in an edge runtime that does not imitate Node. */
export const hasNodeModules = (): boolean => typeof globalThis.process?.getBuiltinModule === 'function';

/** The file that this code runs from, which in a bundle is the bundle. */
export function runningFile(): string | undefined {
  try {
    // A bundler that writes CommonJS may leave import.meta empty.
    return import.meta.filename ?? __filename;
  } catch {
    // One that writes an ES module leaves __filename undeclared.
    return process.argv[1];
  }
}
