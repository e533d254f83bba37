import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Application, type ProjectReflection, type Reflection, ReflectionKind } from 'typedoc';
import type { Reference } from './pages.ts';

const ROOT = resolve(import.meta.dirname, '../..');

const isDescribed = (item: Reflection): boolean =>
  Boolean(item.comment?.summary.length) ||
  (item.isDeclaration() && item.getAllSignatures().some((signature) => signature.comment?.summary.length));

/** The exports, and the fields and methods of interfaces, that have no doc comment. */
function undescribed(project: ProjectReflection): string[] {
  const containers = ReflectionKind.Project | ReflectionKind.Module | ReflectionKind.Interface;
  return project
    .getReflectionsByKind(ReflectionKind.All & ~ReflectionKind.Reference)
    .filter((item) => item.isDeclaration() && !item.inheritedFrom && item.parent?.kindOf(containers))
    .filter((item) => !isDescribed(item))
    .map((item) => item.getFriendlyFullName());
}

/** The API of both packages, as TypeDoc writes it with the settings in typedoc.json. */
export async function apiReference(): Promise<Reference> {
  const out = mkdtempSync(join(tmpdir(), 'litesets-reference-'));
  try {
    const typedoc = await Application.bootstrapWithPlugins({ options: join(ROOT, 'typedoc.json'), out });
    const project = await typedoc.convert();
    if (!project) throw new Error('TypeDoc could not read the packages. Its messages are above.');
    await typedoc.generateOutputs(project);
    const files = readdirSync(out, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /\.md$/.test(file),
    );
    return {
      pages: Object.fromEntries(files.map((file) => [`api/${file}`, readFileSync(join(out, file), 'utf8')])),
      undescribed: undescribed(project),
    };
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
