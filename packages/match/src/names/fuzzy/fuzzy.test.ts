import { expect, test } from 'vitest';
import { Database } from '../../../../../scripts/sqlite.mjs';
import { DATASET, lexiconOf, names } from '../../../../../test/support/names.ts';
import { createNames } from '../../library.ts';

const FUZZY = { fuzzy: true };
const lexicon = lexiconOf(DATASET);
const without = (...sections) =>
  createNames({ section: (name, key) => (sections.includes(name) ? '' : lexicon.section(name, key)) });
/** As on a file that was published before the lists were. */
const byRules = without('givenForms', 'surnameVariants', 'translations', 'equivalents');

function expectEverywhere(library, a, b, outcome) {
  for (const [query, record] of [
    [a, b],
    [b, a],
  ]) {
    const match = library.matchNames(query, record, FUZZY);
    expect(match.outcome, match.reasons.join('; ')).toBe(outcome);
    const hits = library.createNameIndex([record]).search(query, FUZZY);
    expect(hits).toEqual(outcome === 'different' ? [] : [{ item: record, outcome, score: match.score }]);
    const stored = library.searchKeys(record, FUZZY);
    if (outcome !== 'different')
      expect(library.queryKeys(query, FUZZY).some((key) => stored.includes(key))).toBe(true);
  }
}

test.each([
  ['Paddy Hanley', 'Patrick Hanley', 'nickname'],
  ['Paddy Hanley', 'Pat Hanley', 'nickname'],
  ['Wm Hanley', 'William Hanley', 'nickname'],
  ['Peggy Hanley', 'Margaret M. Hanley', 'nickname'],
  ['Patrick (Bosco) Hanley', 'Bosco Hanley', 'nickname'],
  ['Seán Ó Briain', "John O'Brien", 'translation'],
  ['Joannes Hanley', 'Seán Hanley', 'translation'],
  ['Pádraig Hanley', 'Pádraic Hanley', 'variant'],
  ['Ann Kavanagh', 'Anne Cavanagh', 'variant'],
  ['Jörg Kübler', 'Joerg Kuebler', 'variant'],
  ['Yulian Tarkhanov', 'Юлиан Тарханов', 'variant'],
  ['Dmitri Jukoff', 'Дмитрий Жуков', 'variant'],
  ['Yuri Tarkhanov', 'Ю. Тарханов', 'variant'],
  ['Nuala Hanley (née Breen)', 'Nuala Breen', 'variant'],
  ['Nuala Breen-Hanley', 'Nuala Hanley-Breen', 'variant'],
  ['Nuala Breen Hanley', 'Nuala Breen', 'particle'],
  ['Mary Sullvian', 'Mary Sullivan', 'typo'],
  ['Mary Fitzgerlad', 'Mary Fitzgerald', 'typo'],
  ['MARY OSULLVIAN', "Mary O'Sullivan", 'typo'],
  ['Mary Ann Hanley', 'Maryanne Hanley', 'variant'],
  ['Mary MGcovern', 'Mary McGovern', 'typo'],
  ['Mary Murpy', 'Mary Murphy', 'typo'],
  ['Mary Sullvian', "Mary O'Sullivan", 'typo'],
  ['Patirck Hanley', 'Patrick Hanley', 'typo'],
  ['Breen Nuala', 'Nuala Breen', 'spelling'],
  ['Hanley Paddy', 'Patrick Hanley', 'nickname'],
  ['J. Kevin Lacey', 'Kevin Lacey', 'initials'],
])('%s and %s are %s', (a, b, outcome) => expectEverywhere(names, a, b, outcome));

test.each([
  ['Patrick Hanley', 'Patricia Hanley'],
  ['Joan Hanley', 'John Hanley'],
  ['Francis Hanley', 'Frances Hanley'],
  ['Paul Hanley', 'Paula Hanley'],
  ['Colin Hanley', 'Colleen Hanley'],
  ['Cathal Hanley', 'Cormac Hanley'],
  ['Paddy A. Hanley', 'Patrick B. Hanley'],
  ['Patrick (Bosco) Hanley', 'Colm (Bosco) Hanley'],
  ['John Paul Hanley', 'John Paul'],
  ['Thomas Ryan', 'R. Thomas'],
  ["Ann O'Neill", 'Ann McNeill'],
  ["Ann O'Neal", 'Ann McNeill'],
  ['Ann Ó Néill', 'Ann McNeill'],
  ["Ann O'Flynn", 'Ann McGlynn'],
  ['Ann Kelly', 'Ann Kenny'],
  ['Ann Doyle', 'Ann Boyle'],
  ['Ana García López', 'Ana López García'],
  ['Mac Coileáin', 'Ó Coileáin'],
  ['Ann Moore', 'Ann Murray'],
  ['Ann Rose', 'Ann Ross'],
  ['Ann Hill', 'Ann Hall'],
  ['Ann Miles', 'Ann Mills'],
  ['Ann Oliver', 'Ann Liver'],
  ['Patirck Sullvian', 'Patrick Sullivan'],
  ['M. Sullvian', 'Mary Sullivan'],
])('%s and %s are different', (a, b) => expectEverywhere(names, a, b, 'different'));

test.each([
  ['Cuddigan', 'Kuddigan', 'variant'],
  ['Quilhane', 'Killane', 'variant'],
  ['Drogherty', 'Droherty', 'variant'],
  ['Tunnaley', 'Tunnaly', 'variant'],
  ['Brullane', 'Brullin', 'variant'],
  ['McRullen', 'McCrullen', 'variant'],
  ['McAvitty', 'Cavitty', 'variant'],
  ['Ó Drombáin', 'Drumbane', 'translation'],
  ['Ní Bhrollaigh', "O'Brolly", 'translation'],
  ['Ó Maolchraoibhe', 'Mulcreevy', 'translation'],
  ['Mac Giolla Bhrácáin', 'Kilbracken', 'translation'],
])('with no list, %s and %s are %s', (a, b, outcome) =>
  expectEverywhere(byRules, `Ann ${a}`, `Ann ${b}`, outcome),
);

test('the score falls with each step, and the reasons name them', () => {
  const others = [
    'Patrick Kavanagh',
    'PATRICK KAVANAGH',
    'Paddy Kavanagh',
    'Paddy Cavanagh',
    'Paddy Kavnaagh',
    'Colm Breen',
  ];
  const matches = others.map((other) => names.matchNames('Patrick Kavanagh', other, FUZZY));
  const scores = matches.map(({ score }) => score);
  expect([scores[0], scores.at(-1)]).toEqual([1, 0]);
  expect(scores).toEqual([...new Set(scores)].sort((a, b) => b - a));
  expect(matches[3].reasons).toEqual([
    expect.stringContaining('Kavanagh and Cavanagh'),
    'Paddy is a pet form of Patrick',
  ]);
  const index = names.createNameIndex(others.toReversed());
  expect(index.search('Patrick Kavanagh', { ...FUZZY, limit: 4 }).map(({ item }) => item)).toEqual(
    others.slice(0, 4),
  );
  expect(index.search('Cavanagh', FUZZY)).toHaveLength(5);
  expect(index.search('Cavanagh')).toHaveLength(1);
});

test('swapped columns match', () => {
  const match = names.matchNames({ given: 'Ó Briain', surname: 'Seán' }, 'Seán Ó Briain', FUZZY);
  expect(match.outcome).toBe('spelling');
});

test('keys that were stored with less data are found', () => {
  const early = without(
    'givenForms',
    'surnameVariants',
    'translations',
    'equivalents',
    'english-keys',
    'irish-keys',
    'surname',
  );
  for (const [record, query] of [
    ['Paddy OSULLIVAN', 'Patrick Sulivan'],
    ['Seán Ó Briain', "John O'Brien"],
    ['Ann Smyth', 'Ann Smith'],
    ['Ann MACCARTHY', 'Ann McCarhty'],
    ['Hanley Bill', 'William Hanley'],
  ]) {
    const stored = early.searchKeys(record, FUZZY);
    expect(
      names.queryKeys(query, FUZZY).filter((key) => stored.includes(key)),
      record,
    ).not.toEqual([]);
  }
});

test('the SQL functions take a tier, and the search uses the index', () => {
  const db = new Database(':memory:');
  names.registerSqlFunctions(db);
  db.exec(`
    CREATE TABLE name_keys (key TEXT, name TEXT, PRIMARY KEY (key, name)) WITHOUT ROWID;
    INSERT INTO name_keys SELECT keys.value, people.value
    FROM json_each('["Paddy Cavanagh", "Ann Kavanagh", "Kavanagh Patrick", "Patrick Breen"]') AS people,
      json_each(name_search_keys(people.value, 'fuzzy')) AS keys`);
  const sql = `
    SELECT DISTINCT name, name_match(:q, name, 'fuzzy') AS outcome FROM name_keys
    WHERE key IN (SELECT value FROM json_each(name_query_keys(:q, 'fuzzy'))) ORDER BY name_score(:q, name) DESC`;
  const query = { q: 'Patrick Kavanagh' };
  expect(db.prepare(sql).all(query).map(Object.values)).toEqual([
    ['Paddy Cavanagh', 'variant'],
    ['Kavanagh Patrick', 'spelling'],
    ['Ann Kavanagh', 'different'],
  ]);
  expect(JSON.stringify(db.prepare(`EXPLAIN QUERY PLAN ${sql}`).all(query))).toContain('SEARCH name_keys');
  expect(() => db.prepare("SELECT name_match('a', 'b', 'loose')").get()).toThrow('strict, fuzzy');
});

// Users have stored these. A change of the rules that fails here needs a new KEY_VERSION.
test.each([
  [
    "Ann O'Neill",
    'ONEILL ~NEILL %oNL -oNEILL -oEILL -oNILL -oNELL -oNEIL %oANL -oONEILL -oOEILL -oONILL -oONELL -oONEIL ^ANN.O',
  ],
  ['Quigh', 'QUIGH %K -QUIGH -UIGH -QIGH -QUGH -QUIH -QUIG'],
])('the fuzzy keys of %s stay as they are', (name, keys) => {
  expect(names.searchKeys(name, FUZZY)).toEqual(keys.split(' '));
});

test.each([
  ['Gallagher', '%KLR %KLKR'],
  ['Тарханов', '%TRNF %TRKNF %TRN %TRKN'],
  ['McRoberts', '%mRBR %mRBRS %mKRBR %mKRBRS %mNKRBR %mNKRBRS'],
  ['Ó Maolchraoibhe', '%oNLRF %oNLKRF %oNLR %oNLKR %oANLKRB'],
  ['Schwartzphilp', '%SRSFLB'],
])('the outlines of %s stay as they are', (surname, keys) => {
  expect(
    names
      .searchKeys({ surname }, FUZZY)
      .filter((key) => key[0] === '%')
      .join(' '),
  ).toBe(keys);
});
