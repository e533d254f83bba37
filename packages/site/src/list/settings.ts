import type { InputOptions } from '@litesets/lists';
import { byId, fieldValue } from '../dom.ts';
import type { Outline } from '../worker/protocol.ts';

const HEADER: Record<string, boolean> = { yes: true, no: false };

export function readSettings(): InputOptions {
  const separator = fieldValue('separator');
  return {
    sheet: fieldValue('sheet') || undefined,
    encoding: fieldValue('encoding') || undefined,
    header: HEADER[fieldValue('header')],
    ...(separator === 'none' ? { format: 'lines' } : { delimiter: separator || undefined }),
  };
}

export function showSettings({ sheets, layout }: Outline): void {
  const sheet = byId<HTMLSelectElement>('sheet');
  const chosen = sheet.value;
  sheet.replaceChildren(new Option('Automatic', ''), ...sheets.map((name) => new Option(name, name)));
  sheet.value = chosen;
  const show = (id: string, isShown: boolean): void => {
    byId(id).parentElement?.toggleAttribute('hidden', !isShown);
  };
  show('sheet', sheets.length > 1);
  show('encoding', sheets.length === 0);
  show('separator', sheets.length === 0 && layout?.format !== 'jsonl');
  show('header', layout?.format !== 'jsonl');
  if (!layout || sheets.length > 1) byId('settings').setAttribute('open', '');
  const isGuessed = layout && fieldValue('header') === '';
  byId('header-guess').textContent = `Automatic${isGuessed ? (layout.hasHeader ? ': yes' : ': no') : ''}`;
}
