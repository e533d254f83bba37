import type { InputOptions } from '@litesets/lists';
import type { Finder } from '../../dom.ts';
import type { Outline } from '../../worker/inspect.ts';

const HEADER: Record<string, boolean> = { yes: true, no: false };

export function readSettings(find: Finder): InputOptions {
  const chosen = (name: string): string | undefined => find<HTMLSelectElement>(name).value || undefined;
  const separator = chosen('separator');
  return {
    sheet: chosen('sheet'),
    encoding: chosen('encoding'),
    header: HEADER[chosen('header') ?? ''],
    order: chosen('order') as InputOptions['order'],
    ...(separator === 'none' ? { format: 'lines' } : { delimiter: separator }),
  };
}

/** Chooses a value as the user would, even one that was not on offer. */
export function changeSetting(find: Finder, name: 'sheet' | 'encoding', value: string): void {
  const select = find<HTMLSelectElement>(name);
  if (![...select.options].some((option) => option.value === value)) select.add(new Option(value, value));
  select.value = value;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Shows the settings that apply to this kind of file. */
export function showSettings(find: Finder, { sheets, layout }: Outline): void {
  const { sheet = '', header } = readSettings(find);
  find('sheet').replaceChildren(new Option('Automatic', ''), ...sheets.map((name) => new Option(name, name)));
  find<HTMLSelectElement>('sheet').value = sheet;
  const isWorkbook = sheets.length > 0;
  const hasOwnFields = ['jsonl', 'vcard', 'gedcom'].includes(layout?.format ?? '');
  const applies = {
    sheet: sheets.length > 1,
    encoding: !isWorkbook,
    separator: !isWorkbook && !hasOwnFields,
    header: !hasOwnFields,
  };
  for (const [name, isShown] of Object.entries(applies))
    find(name).parentElement?.toggleAttribute('hidden', !isShown);
  const guess = layout && header === undefined ? (layout.hasHeader ? ': yes' : ': no') : '';
  find('header-guess').textContent = `Automatic${guess}`;
}
