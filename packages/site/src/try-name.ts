import {
  abbreviate,
  irishForms,
  lookup,
  parseName,
  properCase,
  searchKeys,
  sortKey,
} from 'irish-surnames/portable';
import { byId, element } from './dom.ts';

function fill(id: string, facts: object, whenEmpty: string): void {
  const filled = Object.entries(facts).filter(([, value]) => value);
  const items = filled.flatMap(([term, value]) => [element('dt', term), element('dd', value)]);
  byId(id).replaceChildren(...(items.length > 0 ? items : [element('dt', whenEmpty)]));
}

export function showName(name: string): void {
  const parsed = parseName(name);
  const english = lookup(parsed.surname)?.english.join(', ');
  fill('parts', parsed, 'Type a name.');
  fill(
    'keys',
    {
      proper: properCase(name),
      short: abbreviate(name),
      sort: sortKey(name),
      search: searchKeys(name).join(' '),
    },
    'None yet.',
  );
  fill('forms', { ...irishForms(parsed.surname), English: english }, 'None known.');
}
