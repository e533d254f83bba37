import { readDelimited } from '@litesets/tables';
import { expect, test } from 'vitest';
import { names } from '../../../test/support/names.ts';
import { annotate, openList, runJob, writeList } from './index.ts';
import { personReader } from './people.ts';

async function open(input, options) {
  const problems = [];
  const badRow = (line, problem) => problems.push(`${line}: ${problem}`);
  const host = { names, reporter: { note() {}, advance() {}, badRow } };
  return { list: await openList([Buffer.from(input)], options, host), host, problems };
}

async function annotated(input, options = {}) {
  const { list, host, problems } = await open(input, options);
  const job = annotate(names, options);
  let text = '';
  for await (const piece of writeList(list, job.additions, runJob(list, job, host), options, host))
    text += piece;
  return { text, problems };
}

async function records(input, options) {
  const { text } = await annotated(input, { ...options, json: true });
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const outline = ({ parsed: { title, given, middle, surname, suffix } }) =>
  [title, given, middle, surname, suffix].join('|');

test('new columns follow the old ones', async () => {
  const { text } = await annotated('name\nMÁIRE O’NEILL née Walsh\n', { bom: false });
  const [header, row] = Array.from(readDelimited(text).rows, ({ cells }) => cells);
  expect(header.join()).toBe(
    'name,parsed_title,parsed_given,parsed_middle,parsed_patronym,parsed_surname,parsed_particle,parsed_core,parsed_suffix,parsed_nickname,sort_key,proper_case,parsed_birth_surname,parsed_note,name_kind,other_people',
  );
  expect(row.slice(10)).toEqual(['NEILL MAIRE O', "Máire O'Neill née Walsh", 'Walsh', '', 'person', '']);
});

test.each([
  [
    'Name,Given Name,Additional Name,Family Name,Name Suffix\nColm J Hanley Jr,Colm,J,Hanley,Jr\nNuala Breen,,,,\nOrla Tierney,Orla Tierney,,,',
    ['|Colm|J|Hanley|Jr', '|Nuala||Breen|', '|Orla||Tierney|'],
  ],
  [
    'First name,Surname\nOrla Tierney,\n,Nuala Breen\n,"Lacey, Tom"\n,van der Heide\nAnn,Parker Reid\nMary Siobhán,',
    [
      '|Orla||Tierney|',
      '|Nuala||Breen|',
      '|Tom||Lacey|',
      '|||van der Heide|',
      '|Ann||Parker Reid|',
      '|Mary|Siobhán||',
    ],
  ],
  [
    'First name,Middle name,Surname\nPrince,Joseph,Hanley\nColm,N/A,Hanley\nUnknown,,Breen\nNuala,-,N/A',
    ['|Prince|Joseph|Hanley|', '|Colm||Hanley|', '|||Breen|', '|Nuala|||'],
  ],
  ['Title,Initials,Surname,Suffix\nMr,C,Hanley,Sr\nMrs,N,Hanley,N/A', ['Mr|C||Hanley|Sr', 'Mrs|N||Hanley|']],
  ['Title,Name\nMrs,"Breen, Nuala"\nDr,Dr Colm Hanley', ['Mrs|Nuala||Breen|', 'Dr|Colm||Hanley|']],
  ['First name,Surname\nNa,Li\nColm,Noone', ['|Na||Li|', '|Colm||Noone|']],
  [
    'Name,Surname\nAnn Reid,Reid\nTom Lacey,Lacey\nNuala Breen,Breen\nColm Hanley,Hanley\n,Shaw\nOrla,Tierney',
    ['|Ann||Reid|', '|Tom||Lacey|', '|Nuala||Breen|', '|Colm||Hanley|', '|||Shaw|', '|Orla||Tierney|'],
  ],
  ['Voornaam,Tussenvoegsel,Achternaam\nAnouk,van der,Heide', ['|Anouk||van der Heide|']],
  ['Name\n"Hanley, Mr. Colm Joseph"', ['Mr.|Colm|Joseph|Hanley|']],
])('the rows of %j are %j', async (input, expected) =>
  expect((await records(input)).map(outline)).toEqual(expected),
);

test('the order reaches the parser', async () =>
  expect((await records('Hanley Colm', { order: 'surname-first' })).map(outline)).toEqual([
    '|Colm||Hanley|',
  ]));

test.each([
  'name\nDeclan and Orla Tierney\nBALLYDUFF GAA CLUB\nN/A\n',
  'First name,Surname\nDeclan and Orla,Tierney\n,BALLYDUFF GAA CLUB\nUnknown,Unknown\n',
])('couples, organisations and placeholders in %j', async (input) => {
  expect(await records(input)).toMatchObject([
    { nameKind: 'people', sortKey: 'TIERNEY DECLAN', otherPeople: 'Orla Tierney' },
    {
      nameKind: 'organisation',
      sortKey: expect.stringMatching(/^BALLYDUFF/),
      properCase: 'Ballyduff GAA Club',
      parsed: { surname: '' },
    },
    { nameKind: 'placeholder', sortKey: '', properCase: '', parsed: { given: '', surname: '' } },
  ]);
  const { list, host } = await open(input, {});
  const people = list.sample.map(personReader(list, host.names));
  expect(people.map((person) => person.names.length)).toEqual([2, 1, 0]);
});

test('a row with no usable name is reported, and kept', async () => {
  const { text, problems } = await annotated(`name,id\n,1\nTBC,2\n${'x'.repeat(1001)},3\nAnn Reid,4`);
  expect(problems).toEqual([
    '2: it has no name',
    '3: it has no name, only "TBC"',
    '4: its name is longer than 1000 characters',
  ]);
  expect(text.trim().split('\n')).toHaveLength(5);
});
