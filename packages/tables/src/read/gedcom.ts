import type { TreeNode } from 'read-gedcom';
import type { Table, TableHost } from '../table.ts';
import { parseTree } from './gedcom-tree.ts';
import { FieldRecord, recordsToTable } from './records.ts';

const EVENTS = { BIRT: 'birth', CHR: 'baptism', BAPM: 'baptism', DEAT: 'death', BURI: 'burial' };
const FACTS = { SEX: 'Sex', OCCU: 'Occupation' };
const CONTACTS = { ADDR: 'Address', PHON: 'Phone', EMAIL: 'Email' };

const ORDER = [
  ...['Record', 'Title', 'Given names', 'Surname', 'Suffix', 'Full name', 'Nickname', 'Also known as', 'Sex'],
  ...[...Object.values(EVENTS), 'marriage'].flatMap((event) => [`Date of ${event}`, `Place of ${event}`]),
  ...['Residence', ...Object.values(CONTACTS), 'Occupation', 'Father', 'Mother', 'Spouse'],
];

const all = (node: TreeNode | undefined, tag: string): TreeNode[] =>
  node?.children.filter((child) => child.tag === tag) ?? [];
const first = (node: TreeNode | undefined, tag: string): string | undefined =>
  all(node, tag)[0]?.value ?? undefined;

const spaced = (text: string): string => text.replaceAll('/', ' ').replace(/\s+/g, ' ').trim();
const wholeName = (name: TreeNode | undefined): string =>
  spaced(name?.value ?? `${first(name, 'GIVN') ?? ''} ${first(name, 'SURN') ?? ''}`);

/** The surname stands between slashes. What follows it is a suffix, or the given names if it comes first. */
function addName(person: FieldRecord, name: TreeNode | undefined): void {
  const [before = '', surname, after = ''] = (name?.value ?? '').split('/').map(spaced);
  const title = first(name, 'NPFX')?.trim();
  person.add('Nickname', first(name, 'NICK'));
  if (surname === undefined && !first(name, 'SURN')) {
    person.add('Full name', wholeName(name));
    return;
  }
  const given = surname === undefined ? (first(name, 'GIVN') ?? '') : before || after;
  person.add('Title', title);
  person.add('Given names', title && given.startsWith(`${title} `) ? given.slice(title.length) : given);
  person.add('Surname', surname ?? [first(name, 'SPFX'), first(name, 'SURN')].join(' '));
  person.add('Suffix', (before && after) || first(name, 'NSFX'));
}

function addEvent(person: FieldRecord, event: TreeNode | undefined, word: string): void {
  person.add(`Date of ${word}`, first(event, 'DATE'));
  person.add(`Place of ${word}`, first(event, 'PLAC'));
}

function addFacts(person: FieldRecord, individual: TreeNode): void {
  const [name, ...otherNames] = all(individual, 'NAME');
  person.add('Record', individual.pointer?.replaceAll('@', ''));
  addName(person, name);
  for (const other of otherNames) person.add('Also known as', wholeName(other));
  for (const [tag, heading] of Object.entries(FACTS))
    for (const { value } of all(individual, tag)) person.add(heading, value ?? '');
  for (const [tag, word] of Object.entries(EVENTS)) addEvent(person, all(individual, tag)[0], word);
  for (const place of [individual, ...all(individual, 'RESI')]) {
    person.add('Residence', first(place, 'PLAC'));
    for (const [tag, heading] of Object.entries(CONTACTS)) person.add(heading, first(place, tag));
  }
}

function addRelatives(
  person: FieldRecord,
  individual: TreeNode,
  records: Map<string | null | undefined, TreeNode>,
): void {
  const nameOf = (pointer: string | undefined): string => wholeName(all(records.get(pointer), 'NAME')[0]);
  const parents = records.get(first(individual, 'FAMC'));
  person.add('Father', nameOf(first(parents, 'HUSB')));
  person.add('Mother', nameOf(first(parents, 'WIFE')));
  const families = all(individual, 'FAMS').map(({ value }) => records.get(value));
  for (const family of families)
    for (const partner of [first(family, 'HUSB'), first(family, 'WIFE')])
      if (partner !== individual.pointer) person.add('Spouse', nameOf(partner));
  addEvent(person, all(families[0], 'MARR')[0], 'marriage');
}

/** A row for each person of a family tree. */
export function openGedcom(input: string | Uint8Array, host: TableHost): Table {
  const { records, lineOf, isCutShort } = parseTree(input);
  const byPointer = new Map(
    records.filter(({ pointer }) => pointer).map((record) => [record.pointer, record]),
  );
  const people = records
    .filter(({ tag }) => tag === 'INDI')
    .map((individual) => {
      const person = new FieldRecord(lineOf(individual));
      addFacts(person, individual);
      addRelatives(person, individual, byPointer);
      return person;
    });
  const last = people.at(-1);
  if (last && isCutShort) last.problem = 'the file does not end in 0 TRLR, so it may be cut short';
  host.note(
    'This is a GEDCOM file. Each person is read as a row, with their main events, parents and spouses.',
    {
      code: 'read-as-rows',
      format: 'gedcom',
    },
  );
  return recordsToTable('gedcom', people, ORDER);
}
