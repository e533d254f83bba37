import { strFromU8, strToU8, zipSync } from 'fflate';
import { findElements, replaceElements, withoutPrefix } from './xml.ts';

export type Files = Record<string, Uint8Array>;

export const CONTENT_TYPES = '[Content_Types].xml';

/** A fixed date, so that the same list gives the same bytes. */
export const zip = (files: Files, level: 0 | 4): Uint8Array =>
  zipSync(files, { level, mtime: new Date(2000, 0) });

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const relationshipsOf = (path: string): string =>
  `${folderOf(path)}_rels/${path.slice(folderOf(path).length)}.rels`;

function resolve(from: string, target = ''): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folderOf(from) + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The files inside an xlsx file, which its standard calls parts. One that is not edited is saved as it came. */
export class Parts {
  readonly #files: Files;

  constructor(files: Files) {
    this.#files = files;
  }

  /** Empty for a part that is missing. */
  read(path: string): string {
    const bytes = this.#files[path];
    return bytes ? withoutPrefix(strFromU8(bytes)) : '';
  }

  write(path: string, content: string | Uint8Array): void {
    this.#files[path] = typeof content === 'string' ? strToU8(content) : content;
  }

  edit(path: string, change: (xml: string) => string): void {
    if (this.#files[path]) this.write(path, change(this.read(path)));
  }

  /** The paths of the parts of one type, such as `comments`, that a part refers to, by their ids. */
  related(from: string, type: string): Map<string, string> {
    const paths = new Map<string, string>();
    for (const { attributes } of findElements(this.read(relationshipsOf(from)), 'Relationship'))
      if (attributes.Type?.endsWith(`/${type}`))
        paths.set(attributes.Id ?? '', resolve(from, attributes.Target));
    return paths;
  }

  pathsOf(from: string, type: string): string[] {
    return [...this.related(from, type).values()];
  }

  /** Removes the relationships of a part for which `test` holds. */
  unlink(from: string, test: (id: string) => boolean): void {
    this.edit(relationshipsOf(from), (xml) =>
      replaceElements(xml, 'Relationship', ({ attributes }) => (test(attributes.Id ?? '') ? '' : undefined)),
    );
  }

  /** Removes the parts of one type that a part refers to, and says whether there were any. */
  remove(from: string, type: string): boolean {
    const related = this.related(from, type);
    this.unlink(from, (id) => related.has(id));
    for (const path of related.values()) {
      delete this.#files[path];
      delete this.#files[relationshipsOf(path)];
      this.edit(CONTENT_TYPES, (xml) =>
        replaceElements(xml, 'Override', ({ attributes }) =>
          attributes.PartName === `/${path}` ? '' : undefined,
        ),
      );
    }
    return related.size > 0;
  }

  toBytes(): Uint8Array {
    return zip(this.#files, 4);
  }
}
