import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { readDelimited } from '@litesets/tables';
import { describe, expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';
import { openList } from '../index.ts';
import { KIND_ROLES } from '../jobs/evidence/column-kinds.ts';
import { HEADING_ROLES } from './heading-words.ts';

/** A `~` in the input ends a line. */
async function open(input, options = {}, library = names) {
  const notes = [];
  const bytes = typeof input === 'string' ? Buffer.from(input.replaceAll('~', '\n')) : input;
  const list = await openList([bytes], options, {
    names: library,
    reporter: { note: (note) => notes.push(note) },
    loadWorkbook: () => import('@litesets/tables/workbook'),
  });
  const found = Object.entries(list.columns)
    .sort(([, a], [, b]) => a - b)
    .map(([part, position]) => `${part} ${position + 1}`);
  return { found: `${found.join(', ')}${list.hasHeader ? '' : ', no header'}`, notes };
}

const cases = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '));
const finds = (text) =>
  test.each(cases(text))('%s has %s', async (input, expected) =>
    expect((await open(input)).found).toBe(expected),
  );

describe('qualified and bilingual headings', () =>
  finds(`
    Constituency Name,Candidate surname,Candidate First Name,Party,Count Number,Candidate Id~Clare,Hanley,Colm,Ind,1,7 => surname 2, given 3
    Constituency,Constituency Ainm,Candidate,Party,Party Abbreviation~Galway West,Gaillimh Thiar,Hanley Colm,Fine Gael,F.G. => name 3
    Dáilcheantar / Constituency,Ainm / Name,Páirtí / Party~Kerry,Seán Ó Sé,Ind => name 2
    Ainm an Iarrthóra,Ainm an Pháirtí~Seán Ó Sé,Neamhspleách => name 1
    Céadainm / First name,Sloinne / Surname~Seán,Ó Sé => given 1, surname 2
    Order ID,Buyer first name,Buyer last name,Attendee first name,Attendee last name,Event name~1,Orla,Tierney,Colm,Hanley,Gala => given 4, surname 5
    Child's First Name,Surname,Class~Colm,Hanley,3 => given 1, surname 2
    Timestamp,What is your full name?~1,Colm Hanley => name 2
    Name (first),Name (last),Last login~Colm,Hanley,Monday => given 1, surname 2
    "Surname, first name",Club name~"Hanley, Colm",Ballyduff => name 1
    playerID,birthCity,nameFirst,nameLast,nameGiven~hanleco01,Boston,Hank,Hanley,Henry Louis => given 3, surname 4
    id,CUSTOMERFIRSTNAME,CUSTOMERLASTNAME,username,filename~1,Colm,Hanley,colmh,a.txt => given 2, surname 3
    Prénom,Nom,Ville~Jean,Dupont,Lyon => given 1, surname 2
    Name;Vorname;Ort~Müller;Anna;Bonn => surname 1, given 2
    Nombre,Primer apellido,Segundo apellido~José,Martín,González => given 1, surname 2, secondSurname 3
    Voorletters,Tussenvoegsel,Achternaam~A.,van der,Heide => initials 1, particle 2, surname 3
    Фамилия,Имя,Отчество~Петров,Иван,Ильич => surname 1, given 2, middle 3
  `));

describe('parts', () =>
  finds(`
    First name,Second name,Party~Colm,Hanley,Ind => given 1, surname 2
    First name,Second name,Surname~Colm,Joseph,Hanley => given 1, middle 2, surname 3
    Name,Second Name,Age~Colm,Hanley,9 => given 1, surname 2
    Name,Surname~Colm,Hanley => given 1, surname 2
    Name,Surname~Colm Hanley,Hanley => name 1, surname 2
    Name,Surname~Ann,An~Lee,Lee => given 1, surname 2
    Full name,Surname~Colm Hanley,~,Breen => name 1, surname 2
    Name and surname,Age~Thandolwenkosi Mwanakatwe,9 => name 1
    Prénom / First name,Nom / Surname~Jean,Le Gall => given 1, surname 2
    Name,First name~Colm Hanley,Colm => name 1
    Surname,Other names~Hanley,Colm Joseph => surname 1, given 2
    Initials,Name~C,Hanley => initials 1, surname 2
    Surname,County~Hanley,Clare => surname 1
    Title,Initials,Surname~Mr,C,Hanley => title 1, initials 2, surname 3
    First name,Initial,Surname~Colm,J,Hanley => given 1, middle 2, surname 3
    First name,Surname,Title~Colm,Hanley,Sales assistant => given 1, surname 2
    Title,Name~Mrs,Nuala Breen => title 1, name 2
    Title,Author~The Long Road,Nuala Breen => name 2
    Title,First Name,Middle Name,Last Name,Suffix,Job Title,Manager's Name,E-mail Display Name~Mr.,Colm,,Hanley,Jr.,Chef,Ann Reid,Colm Hanley (c@example.org) => title 1, given 2, middle 3, surname 4, suffix 5
    Name,Given Name,Additional Name,Family Name,Given Name Yomi,Name Prefix,Name Suffix,Maiden Name~Colm Hanley,Colm,,Hanley,,,, => name 1, given 2, middle 3, surname 4, title 6, suffix 7
    id,name,sort_name,twitter,party name,given_name,family_name~1,Colm Hanley,"Hanley, Colm",colmh,Green,Colm,Hanley => name 2, given 6, surname 7
    firstname,surname,category,name,city~Colm,Hanley,physics,Ballyduff University,Cork => given 1, surname 2
  `));

describe('other people and things', () =>
  finds(`
    Child,Class,Contact~Colm Hanley,3,087 000 0001 => name 1
    Parent name,Pupil,Teacher,Emergency contact name~Ann Hanley,Colm Hanley,Orla Tierney,Tom Lacey => name 2
    Contact name,Child name~Ann Hanley,Colm Hanley => name 2
    Parent first name,Parent surname,First name,Surname~Ann,Reid,Colm,Hanley => given 3, surname 4
    Name,Next of kin~Thandolwenkosi Mwanakatwe,Mary Smith => name 1
    Name,Captain~Ballyduff Rovers,Colm Hanley~Abbeydorney Gaels,Nuala Breen => name 2
    Name,Player~Cork,Colm Hanley~Kerry,Nuala Breen~Clare,Tom Lacey => name 2
    Name,Coach~Chansa Kapwepwe,Tom Lacey~Thandolwenkosi Mwanakatwe,Tom Lacey => name 1
    Name,Mayor~Listowel,Colm Hanley~Dungarvan,Nuala Breen => name 2
    Name,Contact~Hanley Plant Hire Ltd,Colm Hanley => name 2
    Contact,Occupant~colm@example.org,Colm Hanley => name 2
    Name,Full name~Colm,Colm Hanley => name 2
    Customer,Customer name~10442,Colm Hanley => name 2
    Team name,Gymnast name~Blue,Colm Hanley => name 2
    Name,Team~N/A,A~TBC,B => name 1
  `));

describe('content alone', () =>
  finds(`
    id,wer,wo~1,Ann Reid,Galway West~2,Colm Hanley,New Ross => name 2
    a,b,c~Colm,Hanley,Cork~Nuala,Breen,Tralee => given 1, surname 2
    Known as,Surname~Colm,Hanley => given 1, surname 2
    Mr,Colm,Hanley~Mrs,Nuala,Breen => title 1, given 2, surname 3, no header
    Kutsumanimi,Surname~Colm,Hanley => given 1, surname 2
    1,Ann Reid,Cork~2,Colm Hanley,Tralee => name 2, no header
    1,Thandolwenkosi Mwanakatwe~2,Colm Hanley~3,Ann Reid~4,Nuala Breen => name 2, no header
    Colm Hanley,Member~Nuala Breen,Guest => name 1, no header
    Hanley,Colm~Breen,Nuala => surname 1, given 2, no header
    Colm,Joseph,Hanley~Nuala,Mary,Breen => given 1, middle 2, surname 3, no header
    Reid, Ann~Ó Sé, Seán => name 1, no header
    Child, Nuala~Reid, Ann => name 1, no header
    Charlotte Guest~Guest~Ann Reid => name 1, no header
    Members~Nuala Breen~Colm Hanley => name 1
    Members~Breen, Nuala~Hanley, Colm => name 1
    Squad~Nuala Breen~Colm Hanley => name 1
    Hanley~Nuala Breen~Colm Hanley => name 1, no header
    FULL NAME~Reid, Ann~"Shaw, Bo" => name 1
    Club members,2024~No,Player,Town~1,Colm Hanley,Cork => name 2
  `));

test.each(
  cases(`
    Name,Contact Name~Ann Reid,Colm Hanley => --column "Name"~  --column "Contact Name"
    Bride,Groom~Ann Reid,Colm Hanley => --column "Bride"~  --column "Groom"
    Player 1,Player 2~Ann Reid,Colm Hanley => --column "Player 1"~  --column "Player 2"
    Ann Reid,Colm Hanley~Nuala Breen,Tom Lacey => --column 1~  --column 2
    First name,Surname,First name,Surname~Ann,Reid,Colm,Hanley => --given-column 1 --surname-column 2~  --given-column 3 --surname-column 4
    Wife first name,Husband first name,Surname~Ann,Colm,Hanley => --given-column "Wife first name" --surname-column "Surname"~  --given-column "Husband
    id,Contact~1,087 000 0001 => No column looks like a name. Choose with --column NAME, or --given-column and --surname-column, from: 1 "id", 2 "Contact".
    Team name,Town~Ballyduff Rovers,Listowel => No column looks like a name
  `),
)('%s is refused', (input, message) => expect(open(input)).rejects.toThrow(message.replaceAll('~', '\n')));

test.each([
  ['a,b~1,Ann Reid', { column: 'B' }, 'name 2'],
  ['1,Zq Xv', { header: false, column: '2' }, 'name 2, no header'],
  ['Hanley~Breen', { header: true, column: '1' }, 'name 1'],
  ['Name,Surname~Ann,Parker Reid', { column: 'surname' }, 'surname 2'],
  ['First name,Middle name,x~Ann,May,Zq', { surnameColumn: 'x' }, 'given 1, middle 2, surname 3'],
  ['x,Surname~Zq,Reid', { givenColumn: 'x' }, 'given 1, surname 2'],
  ['a,b,Name~Dr,Jr,Ann Reid', { titleColumn: 'a', suffixColumn: '2' }, 'title 1, suffix 2, name 3'],
  [
    'Title,First,b,Last~Dr,Ann,May,Reid',
    { titleColumn: '', middleColumn: 'b' },
    'given 2, middle 3, surname 4',
  ],
])('in %s, the flags %j give %s', async (input, options, expected) =>
  expect((await open(input, options)).found).toBe(expected),
);

test('the choice is always said, and so is a doubt', async () => {
  expect((await open('Surname,Forename~Hanley,Colm')).notes).toEqual([
    'Names are read from "Forename" (given name), "Surname" (surname).',
  ]);
  expect((await open('Ann Reid')).notes).toEqual([
    'Names are read from column 1 (whole name); there is no header.',
  ]);
  expect((await open('Name~Listowel~Dungarvan')).notes[1]).toMatch(/^Few cells of "Name"/);
});

test('the sheet of people is found among others', async () => {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['Members'], ['Updated in May']]), 'Notes');
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ['Age', 'Gymnast'],
      [9, 'Colm Hanley'],
    ]),
    'Roll',
  );
  expect((await open(write(book, { type: 'buffer' }))).found).toBe('name 2');
});

test.each(
  cases(`
    id,Member name~1,Zq Xv => name 2
    Last,First,Middle initial~Xv,Zq,J => surname 1, given 2, middle 3
    Ainm,Sloinne~Zq,Xv => given 1, surname 2
  `),
)('a dataset without heading words reads %s', async (input, expected) =>
  expect((await open(input, {}, { ...names, headingRole: () => undefined })).found).toBe(expected),
);

test('every heading word has a known role', () => {
  const file = new URL('../../../../pipelines/irish-surnames/curated/headings.csv', import.meta.url);
  const [, ...rows] = readDelimited(readFileSync(file, 'utf8')).rows;
  expect(rows.filter(({ cells }) => ![...HEADING_ROLES, ...KIND_ROLES].includes(cells[1]))).toEqual([]);
});
