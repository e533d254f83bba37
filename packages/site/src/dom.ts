export const byId = <Element extends HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element;

/** Strings become text nodes, so nothing that a visitor types is read as HTML. */
export function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Calls `show` with the field's value now and after every keystroke. */
export function watch(id: string, show: (value: string) => void): void {
  const input = byId<HTMLInputElement>(id);
  input.addEventListener('input', () => show(input.value));
  show(input.value);
}
