import { pathToFileURL } from 'node:url';

interface Module {
  default?: unknown;
  __esModule?: boolean;
}

/**
 * Imports a user's TypeScript, in a project of either module type. It takes jiti and not tsx, because tsx needs
 * esbuild, whose install script makes pnpm fail the install.
 */
async function importTypeScript(path: string): Promise<Module> {
  // From its source, litesets runs under a loader already, and that one maps `litesets` to the source too.
  if (import.meta.filename.endsWith('.ts')) return import(pathToFileURL(path).href);
  const { createJiti } = await import('jiti');
  // The running copy, which jiti would otherwise compile again wherever it cannot import it, as under Yarn.
  const virtualModules = { litesets: await import('./index.ts') };
  return createJiti(path, { virtualModules, tsconfigPaths: true }).import(path);
}

export async function importDefault(path: string): Promise<unknown> {
  const exported = (await importTypeScript(path)).default as Module | undefined;
  // In a CommonJS project, the default export arrives wrapped.
  return exported?.__esModule ? exported.default : exported;
}
