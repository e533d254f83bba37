import * as names from 'irish-surnames';
import { describe, expect, test } from 'vitest';
import cases from './fixtures/cases.json';

const { parseName, parseSurname, properCase, sortKey, sortNames } = names;

test.each(cases)('$call $args', ({ call, args, expect: expected }) => {
  const result = names[call](...args);
  if (expected.constructor === Object) expect(result).toMatchObject(expected);
  else expect(result).toEqual(expected);
});

describe('parseName', () => {
  // title | given | middle | patronym | particle | core | suffix | nickname
  test.each([
    ['Máire Bean Uí Cheallaigh', '|Máire|||Bean Uí|Cheallaigh'],
    ['Tadhg Mac Giolla Bhríde', '|Tadhg|||Mac Giolla|Bhríde'],
    ['aoife ni bhriain', '|aoife|||ni|bhriain'],
    ['SEAN O HAODHA', '|SEAN|||O|HAODHA'],
    ['O<SUILLEABHAIN<<SEAN', '|SEAN|||O|SUILLEABHAIN'],
    ["Tom O' Neill", '|Tom|||O|Neill'],
    ["Tom M'Carthy", '|Tom|||M|Carthy'],
    ["Awa M'Baye", "|Awa||||M'Baye"],
    ['Ann Fitz Gerald', '|Ann|||Fitz|Gerald'],
    ['Ann Ryan-Ní Shé', '|Ann||||Ryan-Ní Shé'],
    ['An tUasal Seán Ó Sé TD', 'An tUasal|Seán|||Ó|Sé|TD'],
    ['Ni Zhang', '|Ni||||Zhang'],
    ['Jack Ma', '|Jack||||Ma'],
    ['Mac Jones', '|Mac||||Jones'],
    ['Di Price', '|Di||||Price'],
    ['Al McCabe', '|Al|||Mc|Cabe'],
    ['Tom Ben Smith', '|Tom|Ben|||Smith'],
    ['Noa Ben Ezra', '|Noa|||Ben|Ezra'],
    ['Huy Van Tran', '|Huy|Van|||Tran'],
    ['Samir al-Qadiri', '|Samir|||al|Qadiri'],
    ["Piet van 't Zand", "|Piet|||van 't|Zand"],
    ['Kay St. Clair', '|Kay||||St. Clair'],
    ['Heide, Anouk van der', '|Anouk|||van der|Heide'],
    ['María del Carmen Soto Ruiz', '|María|del Carmen|||Soto Ruiz'],
    ['José Zedlock José', '|José|Zedlock|||José'],
    ['Juan Carlos Soto', '|Juan|Carlos|||Soto'],
    ['Pere Soler i Vila', '|Pere||||Soler i Vila'],
    ['Ann Reid - Shaw', '|Ann||||Reid - Shaw'],
    ['Орлова Анна Петровна', '|Анна||Петровна||Орлова'],
    ['Rabinovich Ivan Petrovich', '|Ivan||Petrovich||Rabinovich'],
    ['John Paul Markovich', '|John|Paul|||Markovich'],
    ['Hasanov Elnur Ali ogly', '|Elnur||Ali ogly||Hasanov'],
    ['DUVAL Jean Marc', '|Jean|Marc|||DUVAL'],
    ['JK Reid', '|JK||||Reid'],
    ['Reid J.R.', '|J.R.||||Reid'],
    ['Reid, M.D.', '|M.D.||||Reid'],
    ['Reid Jr., Dr. Tom V', 'Dr.|Tom|V|||Reid|Jr.'],
    ['Tom Reid, Jr., FRCVS', '|Tom||||Reid|Jr., FRCVS'],
    ['Tom Reid MA', '|Tom||||Reid|MA'],
    ['Mr. & Mrs. Tom Reid', 'Mr. & Mrs.|Tom||||Reid'],
    ["William 'Bill' O'Shea", '|William|||O|Shea||Bill'],
    ['山田 太郎', '|太郎||||山田'],
    ['יוסי כהן', '|יוסי||||כהן'],
    ['Aoife', '|Aoife'],
    ['Murphy', '|||||Murphy'],
    [' , ', ''],
  ])('%s', (name, expected) => {
    const { surname: _, ...parts } = parseName(name);
    expect(Object.values(parts).join('|').replace(/\|+$/, '')).toBe(expected);
  });

  test.each([
    ['Ó Briain Seán', 'Ó Briain'],
    ['van der Heide Anouk', 'van der Heide'],
    ['Soto Ruiz Ana', 'Soto Ruiz'],
    ['Du Lanying', 'Du'],
  ])('%s, surname first', (name, surname) => {
    expect(parseName(name, { order: 'surname-first' }).surname).toBe(surname);
  });

  test('separate fields are not divided again', () => {
    expect(parseName({ given: 'Dr. Mary Jo', surname: 'Parker Reid Jr.' })).toMatchObject({
      title: 'Dr.',
      middle: 'Jo',
      surname: 'Parker Reid',
      suffix: 'Jr.',
    });
  });

  test('other readings come with reasons', () => {
    expect(names.segmentations('Walter O Pruitt').map(({ surname, reason }) => [surname, reason])).toEqual([
      ['Pruitt', 'the last word is the surname'],
      ['O Pruitt', '"O" may be a particle'],
    ]);
  });
});

test.each(
  'OLSON OWENS ORTIZ OLIVER OGILVIE OSBORNE OKAFOR OMAN OSTEEN MACHADO MACK MACY MACIAS MACOMBER MACKEY MACKIEWICZ FITZER OLson'.split(
    ' ',
  ),
)('%s is never split', (name) => {
  expect(parseSurname(name).particle).toBe('');
});

test('the dataset is deep enough, and all of it is known and likely', () => {
  const dataset = names.openDataset();
  const count = (where) => dataset.value(`SELECT count(*) FROM surnames WHERE ${where}`);
  expect(count("particle = 'O'")).toBeGreaterThanOrEqual(500);
  expect(count("language = 'en' AND particle IN ('Mac', 'Mc')")).toBeGreaterThanOrEqual(1500);
  expect(count('surname IN (SELECT irish FROM translations)')).toBeGreaterThanOrEqual(700);
  const irish = dataset.arrays("SELECT surname FROM surnames WHERE language = 'ga'").flat();
  const all = [
    ...dataset.arrays('SELECT surname FROM surnames').flat(),
    ...irish.flatMap((surname) => Object.values(names.irishForms(surname))),
  ];
  expect(
    all.filter(
      (name) => !names.isKnownIrishSurname(name) || !names.isLikelyIrishSurname(name) || !names.lookup(name),
    ),
  ).toEqual([]);
  expect(
    dataset.all(
      "SELECT * FROM irish_surnames WHERE surname NOT GLOB 'O''[A-Z]*' OR surname != upper(surname)",
    ),
  ).toEqual([]);
});

test('lookup tells the languages and the sources apart', () => {
  expect(names.lookup('osullivan')).toMatchObject({
    surname: "O'Sullivan",
    irish: expect.arrayContaining(['Ó Súilleabháin']),
    sources: expect.arrayContaining(['census-1990']),
  });
  expect(['Ní Néill', 'Ó Néill', 'ONEILL', 'Olson'].map((name) => names.lookup(name)?.surname)).toEqual([
    'Ó Néill',
    'Ó Néill',
    "O'Neill",
    undefined,
  ]);
  expect(names.lookup('Uí Ḃriain')).toMatchObject({
    surname: 'Ó Briain',
    sources: expect.arrayContaining(['model-labelled']),
  });
});

test.each([
  'Ó hAodha|Uí Aodha|Ní Aodha|Uí Aodha',
  'Ó Súilleabháin|Uí Shúilleabháin|Ní Shúilleabháin|Uí Shúilleabháin',
  'Ó Scannláin|Uí Scannláin|Ní Scannláin|Uí Scannláin',
  'Ó Drombáin|Uí Dhrombáin|Ní Dhrombáin|Uí Dhrombáin',
  'Mac Gabhann|Mhic Gabhann|Nic Gabhann|Mhic Gabhann',
  'Mac Pháidín|Mhic Pháidín|Nic Pháidín|Mhic Pháidín',
  'Mag Uidhir|Mhig Uidhir|Nig Uidhir|Mhig Uidhir',
  'Mac an tSaoir|Mhic an tSaoir|Nic an tSaoir|Mhic an tSaoir',
  'de Búrca|de Búrca|de Búrca|de Búrca',
  'Breathnach|Bhreathnach|Bhreathnach|Bhreathnaigh',
])('any of %s gives the others', (forms) => {
  for (const form of forms.split('|'))
    for (const written of [form, form.toUpperCase()])
      expect(Object.values(names.irishForms(written)).join('|')).toBe(forms);
});

test('irishForms knows English forms, and nothing foreign', () => {
  expect(
    ["O'Doyle", 'MacCarthy', 'de Vries', 'Auerbach'].map((name) => names.irishForms(name)?.male),
  ).toEqual(['Ó Dúill', 'Mac Cárthaigh', undefined, undefined]);
});

test.each([
  'Máire Nic an tSaoir',
  'Seán Ó Hara',
  "Mr. J.P. O'Brien-McManus III, PhD",
  'Anouk van der Heide',
  'Van Morrison',
  'Ann Van Dyke',
  'Rui da Silva',
  'Ugo De Luca',
  'Ana García del Moral',
  'Pere Soler i Vila',
  'Tom E Smith',
  'Mackenzie',
  'MacLeod',
  'Fitzgerald',
  'DeWitt',
  'Ng',
  'Robert "Bob" Reid',
  'Heide, Anouk van der',
  'Иван Орлов',
  'İpek',
])('%s comes back from capitals', (name) => {
  expect(properCase(name.toUpperCase())).toBe(name);
  expect(properCase(names.upperCase(name))).toBe(name);
});

test("a writer's deliberate capitals stand, and slips do not", () => {
  expect(
    ['DeLarge', 'Macdonald', 'Carl Van Heide', 'Mcdonald', "O'brien", 'Ó Haodha'].map(properCase),
  ).toEqual(['DeLarge', 'Macdonald', 'Carl Van Heide', 'McDonald', "O'Brien", 'Ó hAodha']);
});

test('initials and abbreviations', () => {
  expect(
    ['J.R.R. Reid', 'Jean-Luc van der Heide', 'María del Carmen Soto Ruiz'].map((name) =>
      names.initials(name),
    ),
  ).toEqual(['JRRR', 'JLV', 'MCSR']);
  expect(names.initials('Éamon Ó hAodha', { from: 'core' })).toBe('ÉA');
  expect(names.abbreviate("Dr. Hugh John O'Reilly Jr.")).toBe("HJ O'Reilly");
});

test.each([
  [
    {},
    [
      'Seán Ó hAodha',
      'Áine Ní Bhriain',
      'Brian Ó Briain',
      'Tom Briars',
      'Ann McCabe',
      'Ana Soto Ruiz',
      'Ana Sotomayor',
    ],
  ],
  [{ convention: 'library' }, ['Ann van der Heide', 'Ann MacNeill', 'Ann Martin', 'Ann McCabe']],
  [{ convention: 'library', mcAsMac: true }, ['Ann McCabe', 'Ann MacNeill', 'Ann Martin']],
  [{ convention: 'as-written' }, ["Ann O'Brien", 'Bo O Brien', 'Cy Obrien', 'Ann van der Heide']],
])('sorting with %j', (options, sorted) => expect(sortNames(sorted.toReversed(), options)).toEqual(sorted));

const TEXT_FUNCTIONS =
  'isKnownIrishSurname isLikelyIrishSurname normalizeSpelling lookup suggest parseName parseSurname segmentations sortKey abbreviate initials properCase upperCase irishForms searchKeys queryKeys';

test.each(TEXT_FUNCTIONS.split(' '))('%s refuses what is not a name', (name) => {
  for (const value of [undefined, null, 5, {}, ['a']]) expect(() => names[name](value)).toThrow(TypeError);
  expect(() => names[name]('a'.repeat(1001))).toThrow(RangeError);
  names[name]('𠮷'.repeat(1000));
});

test('a wrong option is named', () => {
  expect(() => sortKey('Reid', { convention: 'phone' })).toThrow(/convention must be one of core/);
  expect(() => parseName('Tom Reid', { order: 'last' })).toThrow(/order must be/);
  expect(() => names.suggest('Reid', { limit: -1 })).toThrow(/limit/);
});
