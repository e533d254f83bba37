import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence texts of the packages that the given modules were bundled from. */
export function noticesOf(modulePaths: string[], title: string): string {
  const folders = new Set(
    modulePaths.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence)
      throw new Error(`${name} is bundled but ships no licence file. Add its notice, or stop bundling it.`);
    return `## ${name} ${version}\n\n\`\`\`text\n${readFileSync(join(folder, licence), 'utf8').trim()}\n\`\`\`\n`;
  });
  return [`# ${title}\n`, ...notices].join('\n');
}
