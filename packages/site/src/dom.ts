export const byId = <Element extends HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element;

/** Strings become text nodes, so nothing that a visitor types is read as HTML. */
export function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Calls `show` with the fields' values now and after every keystroke. */
export function watch(ids: string[], show: (...values: string[]) => void): void {
  const update = (): void => show(...ids.map(fieldValue));
  for (const id of ids) byId(id).addEventListener('input', update);
  update();
}

export function styled(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  return Object.assign(element(tag, ...children), { className });
}

export const fieldValue = (id: string): string => byId<HTMLInputElement>(id).value;
export const isChecked = (id: string): boolean => byId<HTMLInputElement>(id).checked;

/** Tells a screen reader, without moving the focus. */
export function announce(text: string): void {
  byId('announcer').textContent = text;
}

/** A `dt` and a `dd` for each fact that has a value. */
export const definitions = (facts: Record<string, string | undefined>): HTMLElement[] =>
  Object.entries(facts).flatMap(([term, value]) =>
    value ? [element('dt', term), element('dd', value)] : [],
  );

export function button(className: string, text: string, onClick: () => void): HTMLElement {
  const node = styled('button', className, text);
  node.setAttribute('type', 'button');
  node.addEventListener('click', onClick);
  return node;
}

/** For screen readers alone. */
export const unseen = (text: string): HTMLElement => styled('span', 'unseen', text);

export const heading = (scope: 'col' | 'row' | 'rowgroup', ...children: (string | Node)[]): HTMLElement =>
  Object.assign(element('th', ...children), { scope });

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Finds the elements of a piece of HTML that the page has twice, each time with another prefix on its ids. */
export type Finder = <Element extends HTMLElement>(name: string) => Element;

export const finderFor =
  (prefix: string): Finder =>
  (name) =>
    byId(`${prefix}-${name}`);
