import { button, element, styled } from '../../dom.ts';
import { itemsOn, type Paged } from '../../worker/pages.ts';
import { inFigures } from './cells.ts';

/** Shows many items a page at a time, in `place`. `noun` is what they are called, as in "Rows 1 to 15 of 80". */
export class Pager<Item> {
  readonly #noun: string;
  readonly #draw: (items: Item[]) => HTMLElement;
  readonly #content = element('div');
  readonly #previous = button('', 'Previous', () => this.#turnTo(this.#page - 1));
  readonly #next = button('', 'Next', () => this.#turnTo(this.#page + 1));
  readonly #number = Object.assign(document.createElement('input'), { type: 'number', min: '1' });
  readonly #range = Object.assign(styled('span', 'range quiet'), { role: 'status' });
  readonly #controls: HTMLElement;
  #paged: Paged<Item> = { pages: [], pageSize: 1, count: 0 };
  #page = 0;

  constructor(place: HTMLElement, noun: string, draw: (items: Item[]) => HTMLElement) {
    this.#noun = noun;
    this.#draw = draw;
    const page = element('label', 'Page ', this.#number);
    this.#controls = styled('div', 'pager buttons', this.#previous, this.#next, page, this.#range);
    Object.assign(this.#controls, {
      role: 'group',
      ariaLabel: `Pages of ${noun.toLowerCase()}`,
      hidden: true,
    });
    this.#number.addEventListener('change', () => this.#turnTo(Number(this.#number.value) - 1));
    place.replaceChildren(this.#content, this.#controls);
  }

  /** Shows other items, from their first page. */
  show(paged: Paged<Item>): void {
    this.#page = 0;
    this.update(paged);
  }

  /** Shows the items again, or a new version of them, and stays on the page that the user is at. */
  update(paged: Paged<Item> = this.#paged): void {
    this.#paged = paged;
    this.#turnTo(this.#page);
  }

  #turnTo(wanted: number): void {
    const { pages, pageSize, count } = this.#paged;
    const last = pages.length - 1;
    const page = Math.max(0, Math.min(last, Math.trunc(wanted) || 0));
    this.#page = page;
    this.#content.replaceChildren(...(count > 0 ? [this.#draw(itemsOn(this.#paged, page))] : []));
    const [first, end] = [page * pageSize + 1, Math.min((page + 1) * pageSize, count)];
    const range = `${this.#noun} ${inFigures(first)} to ${inFigures(end)} of ${inFigures(count)}`;
    if (this.#range.textContent !== range) this.#range.textContent = range;
    Object.assign(this.#number, { value: page + 1, max: last + 1 });
    // Not `disabled`, which would drop the keyboard's focus.
    this.#previous.ariaDisabled = String(page === 0);
    this.#next.ariaDisabled = String(page === last);
    this.#controls.hidden = last < 1;
  }
}
