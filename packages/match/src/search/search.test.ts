import { expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';

const { createNameIndex, matchNames, queryKeys, searchKeys, suggest } = names;

function finds(query, stored) {
  const byKeys = queryKeys(query).some((key) => searchKeys(stored).includes(key));
  expect(
    createNameIndex([stored]).search(query).length > 0,
    `the index agrees on ${query} and ${stored}`,
  ).toBe(byKeys);
  return byKeys;
}

test.each([
  [['O Sullivan', 'Sullivan', 'Osullivan', 'Oʼsullivan', 'Ó Súilleabháin', 'NI SHUILLEABHAIN']],
  [['McCarthy', 'Mac Carthy', 'MACCARTHY', "M'Carthy", 'Carthy']],
  [['Ó hAodha', 'Ní Aodha', 'Bean Uí Aodha', 'O HAODHA', 'Hayes']],
  [['Ó Drombáin', 'Ní Dhrombáin']],
  [['Breathnach', 'Bhreathnach', 'Walsh']],
  [["O'Zedlock", 'O Zedlock', 'Ozedlock']],
  [['van der Heide', 'Vanderheide', 'VAN DER HEIDE']],
  [['Van Ness', 'Vanness']],
])('%j all find each other', (surnames) => {
  for (const query of surnames) {
    for (const surname of surnames)
      for (const stored of [surname, `Ann ${surname}`, `${surname}, Ann`])
        expect(finds(query, stored), `${query} finds ${stored}`).toBe(true);
  }
});

test.each([
  ['Neill', "Ann O'Neill", true],
  ['Neill', 'Ann McNeill', true],
  ["O'Neill", 'Ann McNeill', false],
  ['McNeill', "Ann O'Neill", false],
  ['Liver', 'Ann Oliver', false],
  ['Hado', 'Ana Machado', false],
  ['Key', 'Ann Mackey', false],
  ['Sea', "Ann O'Shea", false],
  ['Soto', 'Lucía Ibarra Soto', true],
  ['Ibarra', 'Lucía Ibarra Soto', true],
  ['Ibarra Soto', 'Lucía Ibarra Soto', true],
  ['Brien', "Ann Smith-O'Brien", true],
  ['Smith', "Ann Smith-O'Brien", true],
  ['Heide', 'Anouk van der Heide', true],
  ['', 'Ann Reid', false],
  ['-', '', false],
])('%s and %s: %s', (query, stored, expected) => expect(finds(query, stored)).toBe(expected));

test('the index ranks by closeness, and given names narrow it', () => {
  const people = [
    'Áine Ní Shúilleabháin',
    'Ann Sullivan',
    "A. O'Sullivan",
    'Ann O’Sullivan',
    "Brian O'Sullivan",
    "Ann O'Sullivan",
  ].map((name) => ({ name }));
  const index = createNameIndex(people, ({ name }) => name);
  const search = (...args) =>
    index.search(...args).map(({ item, outcome }) => `${people.indexOf(item)} ${outcome}`);
  expect(search("O'Sullivan")).toEqual([
    '2 exact',
    '4 exact',
    '5 exact',
    '3 spelling',
    '1 particle',
    '0 translation',
  ]);
  expect(search("Ann O'Sullivan")).toEqual(['5 exact', '3 spelling', '1 particle', '2 initials']);
  expect(search("O'Sullivan", { limit: 1 })).toEqual(['2 exact']);
});

test.each([
  ['Ann Reid', 'Ann Reid', 'exact'],
  ['Reid, Ann', 'Dr. Ann Reid', 'spelling'],
  ['Walter O Pruitt', "Walter O'Pruitt", 'spelling'],
  ['Ann Reid', 'Ann Reid-Shaw', 'particle'],
  ['Ann Reid', 'Ann Marie Reid', 'initials'],
  ["O'Neill", "O'Neal", 'different'],
  ['Tom Reid Jr.', 'Tom Reid Sr.', 'different'],
  ['Tom A. Reid', 'Tom B. Reid', 'different'],
  ['Ann Reid-Shaw', 'Ann Reid-Ross', 'different'],
])('%s and %s are %s', (a, b, outcome) => {
  expect(matchNames(a, b).outcome).toBe(outcome);
  expect(matchNames(a, b).reasons.length > 0).toBe(outcome !== 'exact');
});

test.each([
  ['Mr P Devane', 'Mrs P Devane', 'different'],
  ['Fr. Pat Devane', 'Sister Pat Devane', 'different'],
  ['Dr P Devane', 'Mrs P Devane', 'spelling'],
  ['Miss P Devane', 'Mrs P Devane', 'spelling'],
  ['P Devane', 'Mrs P Devane', 'spelling'],
  ['Colm Hanley (Jnr)', 'Colm Hanley (Snr)', 'different'],
  ['Colm Jnr Hanley', 'Hanley Sr., Colm', 'different'],
  ['Colm Hanley Junior', 'Colm Hanley Senior', 'different'],
  ['Colm Hanley Junior', 'Colm Hanley (Jr)', 'spelling'],
  ['Colm Hanley 3rd', 'Colm Hanley III', 'spelling'],
  ['Colm Hanley II', 'Colm Hanley III, MD', 'different'],
  ['Colm Hanley IV', 'Colm Hanley V', 'different'],
  ['De Lin', 'Dong Lin', 'different'],
  ['Le Wang', 'Wei Wang', 'different'],
  ['De Lin', 'D. Lin', 'initials'],
  ['de Barra', 'Colm Barra', 'initials'],
])('%s and %s are %s, in both tiers and in the index', (a, b, outcome) => {
  for (const fuzzy of [false, true]) {
    expect(matchNames(a, b, { fuzzy }).outcome).toBe(outcome);
    expect(createNameIndex([b]).search(a, { fuzzy })).toHaveLength(outcome === 'different' ? 0 : 1);
  }
});

test.each([
  [{ title: 'Mr' }, { title: 'Mrs' }],
  [{ given: 'Mr Pat' }, { title: 'Ms' }],
  [{ suffix: 'Jr' }, { suffix: 'Sr' }],
  [{ given: 'Pat Jnr' }, { surname: 'Devane Snr' }],
  [{ middle: 'A' }, { middle: 'B' }],
])('the fields %j and %j are of two people', (a, b) => {
  const [one, other] = [a, b].map((fields) => ({ given: 'Pat', surname: 'Devane', ...fields }));
  expect(matchNames(one, other).outcome).toBe('different');
  expect(matchNames(one, 'Pat Devane').outcome).not.toBe('different');
});

test('a surname with a title asks for that sex', () => {
  const index = createNameIndex(['Mr Colm Breen', 'Mrs Nuala Breen', 'Dr Pat Breen']);
  expect(index.search('Ms Breen').map(({ item }) => item)).toEqual(['Mrs Nuala Breen', 'Dr Pat Breen']);
});

test('calls without fuzzy keep their shapes', () => {
  expect(Object.keys(matchNames('Ann Reid', 'A. Reid'))).toEqual(['outcome', 'reasons']);
  expect(createNameIndex(['Ann Reid']).search('Reid')).toEqual([{ item: 'Ann Reid', outcome: 'exact' }]);
  expect(['Ann Reid', "Ann O'Neill"].map(searchKeys)).toEqual([['REID'], ['ONEILL', '~NEILL']]);
  expect(() => matchNames('Ann', 'Ann', { fuzzy: 'yes' })).toThrow('fuzzy must be true or false');
});

test('suggestions', () => {
  expect(['Osulivan', 'McCarhty', 'Galagher', 'Zzzzzz'].map((name) => suggest(name)[0])).toEqual([
    "O'Sullivan",
    'McCarthy',
    'Gallagher',
    undefined,
  ]);
  expect(suggest('Kely', { limit: 2 })).toHaveLength(2);
});
