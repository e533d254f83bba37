import type { ParsedName } from '@litesets/names';
import { byId, capitalised, definitions, element, styled } from './dom.ts';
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

const partsOf = (name: ParsedName): Facts => ({
  Title: name.title,
  'First name': name.given,
  'Middle names': name.middle,
  "Parent's name": name.patronym,
  Surname: name.surname,
  'After the name': name.suffix,
  Nickname: name.nickname,
  'Surname at birth': name.birthSurname,
  Note: name.note,
});

const spellingsOf = (name: string | ParsedName): Facts => ({
  Short: names.abbreviate(typeof name === 'string' ? names.tidyName(name) : name),
  'Filed under': names.sortKey(name),
  'Found by': names.searchKeys(name).join(' '),
});

const formsOf = (surname: string): Facts => ({
  ...Object.fromEntries(
    Object.entries(names.irishForms(surname) ?? {}).map(([form, text]) => [capitalised(form), text]),
  ),
  English: names.lookup(surname)?.english.join(', '),
});

export function showName(text: string): void {
  const { kind, people } = names.parsePeople(text);
  const isEmpty = text.trim() === '';
  byId('kind').textContent = isEmpty ? 'Type a name.' : KINDS[kind];
  fill('parts', people.map(partsOf), 'None.');
  const tidy = { Tidy: kind === 'placeholder' ? undefined : names.tidyName(text) };
  const spellings =
    kind === 'person' ? [{ ...tidy, ...spellingsOf(text) }] : [tidy, ...people.map(spellingsOf)];
  fill('keys', spellings, 'None.');
  fill('forms', [...new Set(people.map(({ surname }) => surname))].map(formsOf), 'None known.');
}
