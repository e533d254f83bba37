// What the npm registry already has of a package.
import fs from 'node:fs';
import { join } from 'node:path';
import { verifyDataset } from '@litesets/read/verify';
import { unpackMatching } from '@litesets/scrape';
import { $ } from '../shell.ts';
import { inTemporaryFolder } from '../temporary.ts';

const byVersion = new Intl.Collator('en', { numeric: true }).compare;

export class Registry {
  readonly #folder: string;
  readonly #name: string;
  readonly #flags: string[];

  /** `folder` holds the package, and with it the settings that npm reads. */
  constructor(
    folder: string,
    { name, publishConfig }: { name: string; publishConfig?: { registry?: string } },
  ) {
    this.#folder = folder;
    this.#name = name;
    // Only `npm publish` reads publishConfig by itself.
    this.#flags = publishConfig?.registry ? ['--registry', publishConfig.registry] : [];
  }

  /** Empty where npm has no answer. If that is a fault, `npm publish` meets it too, and reports it. */
  async #view(...question: string[]): Promise<string> {
    const { ok, stdout } = await $({
      cwd: this.#folder,
      quiet: true,
      nothrow: true,
    })`npm view ${question} ${this.#flags}`;
    return ok ? stdout.trim() : '';
  }

  async has(version: string): Promise<boolean> {
    return (await this.#view(`${this.#name}@${version}`, 'version')) !== '';
  }

  /** The highest release above `version`, if there is one. */
  async above(version: string): Promise<string | undefined> {
    const releases =
      (await this.#view(this.#name, 'versions', '--json')).match(/(?<=")\d+\.\d+\.\d+(?=")/g) ?? [];
    return releases
      .filter((other) => byVersion(other, version) > 0)
      .sort(byVersion)
      .at(-1);
  }

  /** Of the SQLite files that a published version carries. */
  async contentHashes(version: string): Promise<string[]> {
    const spec = `${this.#name}@${version}`;
    const stated = await this.#view(spec, 'carriedDataset.contentHash');
    if (stated) return [stated];
    return inTemporaryFolder(async (scratch) => {
      await $({
        cwd: this.#folder,
        quiet: true,
      })`npm pack ${spec} --workspaces=false --pack-destination ${scratch} ${this.#flags}`;
      const tarball = fs.readFileSync(join(scratch, fs.readdirSync(scratch)[0] ?? ''));
      // With package.json, because it is an error to match nothing.
      const { members } = await unpackMatching(tarball, /\.sqlite$|^[^/]+\/package\.json$/);
      return members
        .filter(({ path }) => path.endsWith('.sqlite'))
        .map(({ bytes }) => {
          const file = join(scratch, 'published.sqlite');
          fs.writeFileSync(file, bytes);
          return hashOf(file);
        });
    });
  }
}

function hashOf(file: string): string {
  try {
    return verifyDataset(file).contentHash;
  } catch {
    return 'not a dataset of litesets';
  }
}
