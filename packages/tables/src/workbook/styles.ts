import {
  changed,
  type Element,
  element,
  escapeXml,
  findElement,
  findElements,
  replaceElements,
} from './xml.ts';

/** The ids below this belong to the formats that are built in. */
const FIRST_OWN_FORMAT = 164;

/** A workbook's cell styles. New ones go after the old, whose numbers therefore still hold. */
export class Styles {
  readonly #xml: string;
  readonly #styles: Element[];
  readonly #newStyles: string[] = [];
  readonly #newFormats: string[] = [];
  readonly #formatIds = new Map([
    ['General', 0],
    ['@', 49],
  ]);
  readonly #made = new Map<string, number>();
  #nextFormatId: number;

  constructor(xml: string) {
    this.#xml = xml;
    this.#styles = findElements(findElement(xml, 'cellXfs')?.inner ?? '', 'xf');
    const ids = findElements(xml, 'numFmt').map(({ attributes }) => Number(attributes.numFmtId));
    this.#nextFormatId = Math.max(FIRST_OWN_FORMAT - 1, ...ids) + 1;
  }

  /** The number of a style that looks like `base`, and has this number format. */
  withFormat(base: string | undefined, format: string): number | undefined {
    const key = `${base} ${format}`;
    const style = this.#styles[Number(base ?? 0)];
    if (style && !this.#made.has(key)) {
      this.#made.set(key, this.#styles.length + this.#newStyles.length);
      this.#newStyles.push(changed(style, { numFmtId: this.#formatId(format), applyNumberFormat: 1 }));
    }
    return this.#made.get(key);
  }

  #formatId(format: string): number {
    const id = this.#formatIds.get(format) ?? this.#nextFormatId++;
    if (!this.#formatIds.has(format))
      this.#newFormats.push(element('numFmt', { numFmtId: id, formatCode: escapeXml(format) }));
    this.#formatIds.set(format, id);
    return id;
  }

  toXml(): string {
    const append = (xml: string, list: string, item: string, added: string[]): string =>
      replaceElements(xml, list, (old) =>
        changed(
          old,
          { count: findElements(old.inner, item).length + added.length },
          old.inner + added.join(''),
        ),
      );
    const lacksList = this.#newFormats.length > 0 && !this.#xml.includes('<numFmts');
    const xml = lacksList
      ? replaceElements(this.#xml, 'styleSheet', (root) => changed(root, {}, `<numFmts/>${root.inner}`))
      : this.#xml;
    return append(append(xml, 'numFmts', 'numFmt', this.#newFormats), 'cellXfs', 'xf', this.#newStyles);
  }
}
