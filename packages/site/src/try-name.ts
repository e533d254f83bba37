import type { ParsedName } from '@litesets/names';
import { byId, definitions, element, styled } from './dom.ts';
import { names } from './names.ts';

const KINDS = {
  person: 'One person',
  people: 'Several people',
  organisation: 'An organisation, not a person',
  placeholder: 'A placeholder, not a name',
};

type Facts = Record<string, string | undefined>;

/** A list for each person. */
function fill(id: string, people: Facts[], whenEmpty: string): void {
  const lists = people.map(definitions).filter((items) => items.length > 0);
  byId(id).replaceChildren(
    ...(lists.length > 0 ? lists.map((items) => element('dl', ...items)) : [styled('p', 'quiet', whenEmpty)]),
  );
}

const partsOf = ({ birthSurname, note, ...parts }: ParsedName): Facts => ({
  ...parts,
  'birth surname': birthSurname,
  note,
});

const keysOf = (name: string | ParsedName): Facts => ({
  proper: typeof name === 'string' ? names.properCase(name) : undefined,
  short: names.abbreviate(name),
  sort: names.sortKey(name),
  search: names.searchKeys(name).join(' '),
});

const formsOf = (surname: string): Facts => ({
  ...names.irishForms(surname),
  English: names.lookup(surname)?.english.join(', '),
});

export function showName(text: string): void {
  const { kind, people } = names.parsePeople(text);
  const isEmpty = text.trim() === '';
  byId('kind').textContent = isEmpty ? 'Type a name.' : KINDS[kind];
  fill('parts', people.map(partsOf), 'None.');
  fill('keys', (kind === 'person' ? [text] : people).map(keysOf), 'None.');
  fill('forms', [...new Set(people.map(({ surname }) => surname))].map(formsOf), 'None known.');
}
