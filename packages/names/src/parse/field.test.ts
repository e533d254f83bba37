import { expect, test } from 'vitest';
import { DATASET, lexiconOf, names } from '../../../../test/support/names.ts';
import { Knowledge } from '../lexicon/knowledge.ts';
import { generationOf } from './suffixes.ts';
import { titleSex } from './titles.ts';

const PARTS = ['title', 'given', 'middle', 'surname', 'suffix', 'nickname', 'birthSurname', 'note'];
const partsOf = (name) => {
  const parsed = names.parseName(name);
  return PARTS.map((part) => parsed[part] ?? '')
    .join('|')
    .replace(/\|+$/, '');
};

// title | given | middle | surname | suffix | nickname | birthSurname | note
test.each([
  ['Very Rev Canon Colm Hanley PP VF', 'Very Rev Canon|Colm||Hanley|PP VF'],
  ['Mr Justice Hanley', 'Mr Justice|||Hanley'],
  ['His Honour Judge Tom Reid', 'His Honour Judge|Tom||Reid'],
  ['Mr Dean Reid', 'Mr|Dean||Reid'],
  ['Lt-Col Tom Reid (Retd)', 'Lt-Col|Tom||Reid|Retd'],
  ['Prof. Dr. med. Eva Brandt', 'Prof. Dr. med.|Eva||Brandt'],
  ['Dr.-Ing. Eva Brandt', 'Dr.-Ing.|Eva||Brandt'],
  ['Da Wei Chen', '|Da|Wei|Chen'],
  ['Sr Mary', 'Sr|Mary'],
  ['Hanley, Sr Mary', 'Sr|Mary||Hanley'],
  ['Earl of Zedbury', 'Earl of|||Zedbury'],
  ['Earl Smith', '|Earl||Smith'],
  ['Zedbury, the Countess. of (Lucy Reid)', 'the Countess. of|||Zedbury||Lucy Reid'],
  ['Soto Ruiz, Sra.', 'Sra.|||Soto Ruiz'],
  ['Hanley Mrs Nuala', 'Mrs|Nuala||Hanley'],
  ['Hanley, Colm, Dr.', 'Dr.|Colm||Hanley'],
  ['Hanley, MS', '|MS||Hanley'],
  ['HANLEY/COLM MR', 'MR|COLM||HANLEY'],
  ['Dr.P.J.Hanley', 'Dr.|P.J.||Hanley'],
  ['Kay St.John', '|Kay||St.John'],

  ['Colm Hanley C.S.Sp.', '|Colm||Hanley|C.S.Sp.'],
  ['Colm Hanley O Carm', '|Colm||Hanley|O Carm'],
  ['Ann Reid BA (Hons) MSc', '|Ann||Reid|BA Hons MSc'],
  ['Nuala Breen MABC', '|Nuala||Breen|MABC'],
  ['Nuala Kelly AMIZedE', '|Nuala||Kelly|AMIZedE'],
  ['Nuala Mary ZEDLOCK', '|Nuala|Mary|ZEDLOCK'],
  ['Breen FCCA, Nuala', '|Nuala||Breen|FCCA'],
  ['Breen, Nuala MJ', '|Nuala|MJ|Breen'],
  ['Ann Marie Deng', '|Ann|Marie|Deng'],
  ['PERE SOLER I ZEDLOCK', '|PERE||SOLER I ZEDLOCK'],

  ['Colm Jnr Hanley', '|Colm||Hanley|Jnr'],
  ['Hanley (Jnr), Colm', '|Colm||Hanley|Jnr'],
  ['Colm Kelly Junior', '|Colm||Kelly|Junior'],
  ['Colm Hanley the Younger', '|Colm||Hanley|the Younger'],
  ['Colm Hanley, Chair (Snr)', '|Colm||Hanley|Snr|||Chair'],
  ['Colm Hanley - Jnr', '|Colm||Hanley|Jnr'],
  ['Tom JR Reid', '|Tom|JR|Reid'],

  ['Hanley AJ', '|AJ||Hanley'],
  ['van der Berg JD', '|JD||van der Berg'],
  ["O'Brien P", "|P||O'Brien"],
  ['Wei LI', '|Wei||LI'],
  ['Donald, John Mac', '|John||Mac Donald'],
  ['Shea, Tom O', '|Tom|O|Shea'],

  ['Tierney née Walsh, Orla', '|Orla||Tierney|||Walsh'],
  ['Orla Tierney, née Ní Bhriain', '|Orla||Tierney|||Ní Bhriain'],
  ['Mary Nee Walsh', '|Mary|Nee|Walsh'],
  ['Ann Reid (she/her)', '|Ann||Reid||||she/her'],
  ['Ann Reid RIP', '|Ann||Reid||||RIP'],
  ['Ann Reid☘️', '|Ann||Reid||||☘️'],
  ['"Reid, Ann" <ann@example.org>', '|Ann||Reid||||ann@example.org'],
  ['Ann Reid PhD – Head of Sales', '|Ann||Reid|PhD|||Head of Sales'],
  ['Reid, Ann, Hon. Secretary', '|Ann||Reid||||Hon. Secretary'],
  ['Reid, Captain Tom', 'Captain|Tom||Reid'],
  ['Nuala Breen, 12 Main Street', '|Nuala||Breen||||12 Main Street'],
  ['Baroness Reid of Zedbury', 'Baroness|||Reid||||of Zedbury'],

  ['Zhao Meiling', '|Meiling||Zhao'],
  ['Park Ji-won', '|Ji-won||Park'],
  ['Kim Jae Hoon', '|Jae|Hoon|Kim'],
  ['Nguyen Thi Hanh', '|Thi|Hanh|Nguyen'],
  ['Duc Anh Nguyen', '|Duc|Anh|Nguyen'],
  ['Wei Ouyang', '|Wei||Ouyang'],
  ['Yu Nagai', '|Yu||Nagai'],
  ['Kim Manning', '|Kim||Manning'],

  [{ given: 'Prince', middle: 'Joseph', surname: 'Hanley' }, '|Prince|Joseph|Hanley'],
  [{ title: 'Mr', given: 'Colm', surname: 'Hanley', suffix: 'Sr' }, 'Mr|Colm||Hanley|Sr'],
  [{ title: null, given: 'Colm Jnr', surname: 'Hanley' }, '|Colm||Hanley|Jnr'],
  [{ given: 'Orla', surname: 'Tierney (née Walsh)' }, '|Orla||Tierney|||Walsh'],
  [{ given: 'Ann', surname: 'Reid BA FCCA, Treasurer' }, '|Ann||Reid|BA FCCA|||Treasurer'],
  [{ given: 'Ana', surname: 'Soto March' }, '|Ana||Soto March'],
  [{ given: 'Ana', surname: 'Silva Neto' }, '|Ana||Silva Neto'],
])('%j', (name, expected) => expect(partsOf(name)).toBe(expected));

test('a title or a suffix in brackets keeps its place among the others', () => {
  expect(partsOf('Ann Reid | (Jnr) BA (Hons) MSc')).toBe('|Ann||Reid|Jnr BA Hons MSc');
  expect(partsOf('Mrs (Dr) the Hon Ann Reid')).toBe('Mrs Dr the Hon|Ann||Reid');
});

test('a surname field that is all a birth surname is cut at the right place', () => {
  const { surname, note } = names.parseName({ given: 'Ann', surname: '(née Reid - Main Street)' });
  expect([surname, note]).toEqual(['Reid', expect.stringMatching(/^Main Street/)]);
});

test('birthSurname and note are absent unless found', () => {
  expect(Object.keys(names.parseName('Dr Ann Reid (Annie)')).slice(-2)).toEqual(['suffix', 'nickname']);
});

test('a name in capitals may have its surname first, which is offered last', () => {
  const surnames = names.segmentations('YULIAN ALEKSEEVITCH TARKHANOV').map(({ surname }) => surname);
  expect([surnames[0], surnames.at(-1)]).toEqual(['TARKHANOV', 'YULIAN']);
});

const knowledge = new Knowledge(lexiconOf(DATASET));

test.each([
  ['male', ['Mr.', 'An tAthair', 'Rev. Fr', 'Mr Justice']],
  ['female', ['Mrs', 'Dr Miss', 'Sr', 'the Countess. of']],
  ['unknown', ['', 'Dr', 'Mx', 'Mr & Mrs', 'Dr and Mrs', 'Mr/Mrs', 'Lord Mayor', 'Master Sergeant']],
])('titles that are %s', (sex, titles) => {
  expect(titles.filter((title) => titleSex(knowledge, title) !== sex)).toEqual([]);
});

test('a generation has one key, however it is written', () => {
  const suffixes = ['Jnr', 'Junior', 'PhD, Jr.', 'Snr', '3rd', 'III', 'V', 'PhD'];
  expect(suffixes.map((suffix) => generationOf(knowledge, suffix)).join()).toBe('JR,JR,JR,SR,III,III,V,');
});
