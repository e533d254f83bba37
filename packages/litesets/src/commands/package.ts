import { join, relative, resolve } from 'node:path';
import { writePackage } from '../package/write-package.ts';
import { loadPipelines } from '../project.ts';
import { verify } from './verify.ts';

export async function packageCommand(name: string, { out }: { out?: string }): Promise<void> {
  for (const located of await loadPipelines(name)) {
    await verify(located);
    const folder = out ? resolve(out) : join(located.root, 'dist', located.name);
    await writePackage(located, located.artifacts, folder);
    console.log(`Wrote ${relative('.', folder) || '.'}. Run \`npm pack\` or \`npm publish\` in that folder.`);
  }
}
