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
