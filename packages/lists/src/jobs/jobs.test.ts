import { describe, expect, test } from 'vitest';
import { groupsIn, listOf, outcomesOf } from '../../../../test/support/jobs.ts';
import { names } from '../../../../test/support/names.ts';
import { dupes, link, search, sort } from './index.ts';

const fuzzy = { fuzzy: true };
const duplicates = (lines, options, heading) => outcomesOf(dupes(names, options), listOf(lines, heading));
const groups = async (...all) => groupsIn(await duplicates(...all));
const found = (query, lines, options) => outcomesOf(search(names, query, options), listOf(lines));
const middle = (number) =>
  `Z${[...number.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('')}a`;
const crowd = Array.from({ length: 400 }, (_, number) => `Patrick ${middle(number * 7919)} Murphy`);

describe('sort and search', () => {
  test('an organisation files under its first word, and a placeholder last', async () => {
    const { rows } = await outcomesOf(
      sort(names, {}),
      listOf(['N/A', 'Ann Reid', 'Kerry County Council', 'Bo Doyle']),
    );
    expect(rows.map(({ name }) => name)).toEqual(['Bo Doyle', 'Kerry County Council', 'Ann Reid', 'N/A']);
  });

  test('the best hit is first, across batches', async () => {
    const people = ['Bo Sullivan', ...Array(300).fill('Ann Reid'), 'Cy O Sullivan'];
    const list = await listOf(people);
    async function* oneByOne() {
      for await (const rows of list.batches) for (const row of rows) yield [row];
    }
    expect((await outcomesOf(search(names, 'O Sullivan'), { ...list, batches: oneByOne() })).rows).toEqual([
      { name: 'Cy O Sullivan', outcome: 'exact' },
      { name: 'Bo Sullivan', outcome: 'particle' },
    ]);
  });

  test.each([{}, fuzzy])('a couple is found once, by either name, with %o', async (options) => {
    for (const query of ['Nuala Breen', 'Colm Breen', 'Breen'])
      expect((await found(query, ['Nuala and Colm Breen', 'Unknown'], options)).rows).toHaveLength(1);
    expect((await found('Unknown', ['Nuala Breen', 'Unknown'], options)).rows).toEqual([]);
  });

  test('a fuzzy search goes by score', async () => {
    const { rows } = await found(
      'Patrick Kavanagh',
      ['Paddy Cavanagh', 'Paddy Kavanagh', 'Patrick Kavanagh', 'Ann Kavanagh'],
      fuzzy,
    );
    expect(rows.map(({ outcome }) => outcome)).toEqual(['exact', 'nickname', 'variant']);
    expect(rows[0].score).toBe(1);
  });

  test('a hint names --fuzzy, and only surnames of the list', async () => {
    expect((await found('Osulivan', ["Cy O'Sullivan", 'Ann Reid'])).notes).toMatch(
      /in the list: O'Sullivan\. --fuzzy/,
    );
    expect((await found('Osulivan', ['Ann Reid'], fuzzy)).notes).toBe('No row matches "Osulivan".');
  });
});

describe('dupes', () => {
  test('groups, gives reasons, and chains nothing', async () => {
    const people =
      "Ann O'Neill,Ann McNeill,Ann Neill,Aoife O'Shea,Anna O'Shea,A. O'Shea,Bo Reid,B. Reid,Bo Reid,Cy Reid,Dara Ó Sé,Dara O Shea";
    const { rows } = await duplicates(people.split(','));
    expect(rows.map(({ group, line, outcome }) => `${group} ${line} ${outcome}`)).toEqual([
      '1 2 ',
      '1 4 particle',
      '2 8 ',
      '2 10 exact',
      '2 9 initials',
      '3 12 ',
      '3 13 translation',
    ]);
    expect(rows[1].reason).toMatch(/lacks the particle/);
  });

  test.each([
    ['Chris Hanley', 'Mr Chris Hanley', 'Mrs Chris Hanley'],
    ['Mr John Hanley', 'Mrs John Hanley'],
    ['Colm Hanley Jnr', 'Colm Hanley', 'Colm Hanley (Snr)'],
    ['Pat Hanley', 'Patrick Hanley', 'Patricia Hanley'],
    ['Patrick J Hanley', 'Pat Hanly', 'Patricia Hanley'],
    ['N/A', 'N/A', 'Unknown', 'unknown'],
    ['Mr Breen', 'Mrs Nuala Breen', 'Breen Motors Ltd', 'Breen Motors Dublin Ltd'],
  ])('keeps apart %s, %s and %s', async (...people) => {
    for (const options of [{}, fuzzy]) {
      expect(await groups(people, options)).toEqual([]);
      expect(await groups(people.toReversed(), options)).toEqual([]);
    }
  });

  test.each([
    ['Bill Hanley', 'William Hanley'],
    ['Seán Ó Briain', "John O'Brien"],
    ['Colm Gallagher', 'Colm Gallaher'],
    ['Nuala Breen', 'Breen Nuala'],
  ])('only --fuzzy joins %s and %s', async (...people) => {
    expect(await groups(people, fuzzy)).toEqual([people]);
    expect(await duplicates(people)).toMatchObject({ rows: [], notes: expect.stringContaining('--fuzzy') });
  });

  test('a couple is in a group for each of them, but in no group twice', async () => {
    const couple = 'Nuala and Colm Breen';
    expect(await groups([couple, 'Colm Breen', 'Nuala Breen'])).toEqual([
      [couple, 'Colm Breen'],
      [couple, 'Nuala Breen'],
    ]);
    expect(await groups([couple, couple])).toEqual([[couple, couple]]);
    expect(await groups([couple, couple, 'Colm Breen'])).toEqual([[couple, couple, 'Colm Breen']]);
    expect(await groups(['Mr and Mrs Breen'])).toEqual([]);
  });

  test('an organisation is the duplicate of itself alone', async () => {
    expect(await groups(['Breen Motors Ltd', 'Breen', 'BREEN MOTORS LTD.'])).toEqual([
      ['Breen Motors Ltd', 'BREEN MOTORS LTD.'],
    ]);
  });

  test('two slips for one name are one group, but two names with one slip between them are not', async () => {
    const nathans = ['Nathan Garvey', 'Nathsan Garvey', 'Nahtan Garvey'];
    expect(await groups(nathans, fuzzy)).toEqual([nathans]);
    expect((await groups(nathans.toReversed(), fuzzy))[0]).toHaveLength(3);
    expect(await groups(['Darren Garvey', 'Darrem Garvey', 'Darrel Garvey'], fuzzy)).not.toContainEqual(
      expect.arrayContaining(['Darren Garvey', 'Darrel Garvey']),
    );
  });

  test('says when a block was too large to compare in full', async () => {
    expect((await duplicates(crowd)).notes).toMatch(/400 names could be compared with only some/);
    expect((await duplicates(crowd.slice(0, 50))).notes).not.toMatch(/only some/);
  });

  test('warns of surnames only', async () => {
    expect((await duplicates(['Breen', 'Breen'], {}, 'Surname')).notes).toMatch(/surnames only/);
  });

  test('finds the one pair in a crowd that shares a surname and a first name', async () => {
    const twin = crowd[100];
    expect(await groups([...crowd, twin.toUpperCase()])).toEqual([[twin, twin.toUpperCase()]]);
    const pet = twin.replace('Patrick', 'Paddy');
    expect(await groups([...crowd, pet], fuzzy)).toContainEqual([twin, pet]);
  });
});

describe('--within', () => {
  async function agreeing(values, options) {
    const result = await duplicates(
      values.map((value) => `Ann Reid\t${value}`),
      { within: ['born'], ...options },
      'name\tBorn',
    );
    return {
      groups: groupsIn(result, 'line').map((lines) => lines.map((line) => values[line - 2])),
      notes: result.notes,
    };
  }

  test.each([
    ['Dún Laoghaire', ' dun-laoghaire'],
    ['007', '7'],
    ['1980-02-01', '1 Feb 1980', 'February 1st, 1980', '1980/2/1', '1980-02-01T00:00:00Z'],
    ['25/12/1980', '1980-12-25'],
    ['01/02/1980', '1.2.1980'],
  ])('%s agrees with %s', async (...values) => {
    expect((await agreeing([...values, 'other'])).groups).toEqual([values]);
  });

  test.each([
    ['1.5', '15', /^No likely/],
    ['A+', 'A-', /^No likely/],
    ['', '', /blank in 2 rows/],
    ['01/02/1980', '1980-02-01', /could be day-first or month-first.*--dates/],
    ['25/12/80', '25/12/1980', /no century/],
    ['29580', '1980-12-25', /read as a number/],
  ])('"%s" does not agree with "%s"', async (one, other, note) => {
    expect(await agreeing([one, other])).toEqual({ groups: [], notes: expect.stringMatching(note) });
  });

  test('phones agree with or without the code of their country', async () => {
    const rows = ['Ann Reid\t+353 87 555 0101', 'Ann Reid\t087 555 0101', 'Ann Reid\t086 555 0101'];
    expect(groupsIn(await duplicates(rows, { within: ['Phone'] }, 'name\tPhone'), 'line')).toEqual([[2, 3]]);
  });

  test('an open date follows the flag or the rest of its column, unless that is mixed', async () => {
    const dates = ['01/02/1980', '1980-02-01', '1980-01-02'];
    expect(await agreeing([...dates, '25/12/1970'])).toEqual({
      groups: [['01/02/1980', '1980-02-01']],
      notes: 'In "Born", 01/02/1980 is read day-first, like 25/12/1970.',
    });
    expect((await agreeing(dates, { dates: 'month-first' })).groups).toEqual([['01/02/1980', '1980-01-02']]);
    expect((await agreeing([...dates, '25/12/1970', '12/26/1970'])).groups).toEqual([]);
  });
});

describe('link', () => {
  const linked = async (left, right, options, headings = []) =>
    outcomesOf(link(names, await listOf(right, headings[1]), options), listOf(left, headings[0]));
  const answers = async (...all) =>
    (await linked(...all)).rows.map(({ outcome, rightLine }) => `${outcome} ${rightLine}`);

  test('gives each left row once, with its best match, and hands over the rest', async () => {
    const spare = [];
    const keepUnmatched = async (batches) =>
      spare.push(...[...batches].flat().map(({ row }) => row.cells[0]));
    const left = ['Bill Hanley', 'TBC', 'Ann Reid', 'Cy Doyle', 'ANN REID'];
    const right = ['A. Reid', 'Ann Reid', 'William Hanley', 'TBC'];
    const { rows, notes } = await linked(left, right, { ...fuzzy, keepUnmatched });
    expect(rows.map(({ name, outcome, right }) => [name, outcome, right?.name])).toEqual([
      ['Bill Hanley', 'nickname', 'William Hanley'],
      ['TBC', 'none', undefined],
      ['Ann Reid', 'exact', 'Ann Reid'],
      ['Cy Doyle', 'none', undefined],
      ['ANN REID', 'spelling', 'Ann Reid'],
    ]);
    expect(rows[2].reason).toMatch(/another left row/);
    expect(spare).toEqual(['A. Reid', 'TBC']);
    expect(notes).toMatch(
      /3 matched, 0 tied, 2 with no match\. 2 right rows left over\. 1 right row matched by more/,
    );
  });

  test.each([
    ['Ann Reid', 'Ann Reid', 'Ann Reid'],
    ['J. Murphy', 'John Murphy', 'James P. Murphy'],
    ['Pat Hanley', 'Patrick J Hanley', 'Patricia Hanley'],
    ['Colm Hanley', 'Colm Hanley Jnr', 'Colm Hanley Snr'],
    ['Nuala and Colm Breen', 'Nuala Breen', 'Colm Breen'],
  ])('%s is a tie between %s and %s', async (left, ...right) => {
    expect((await linked([left], right, fuzzy)).rows).toMatchObject([
      { outcome: 'tie', right: null, reason: expect.stringContaining('lines 2 and 3') },
    ]);
  });

  test('a generation, or a whole couple, settles what would be a tie', async () => {
    expect(await answers(['Colm Hanley Jr'], ['Colm Hanley', 'Colm Hanley Jnr'])).toEqual(['spelling 3']);
    expect(await answers(['Nuala and Colm Breen'], ['Nuala and Colm Breen'])).toEqual(['exact 2']);
    expect(await answers(['Nuala and Colm Breen'], ['Colm Breen', 'Nuala and Colm Breen'])).toEqual([
      'exact 3',
    ]);
  });

  test('finds the very same text among many ways to write one name', async () => {
    const letters = ['', ' PhD', ', PhD', ' BA', ' MSc', ' OBE', ' FRCS', ' TD'];
    const ways = ['', 'Dr ', 'Dr. ', 'Ms ', 'Ms. ', 'Mrs ', 'Prof '].flatMap((title) =>
      letters.flatMap((one) => letters.slice(1).map((other) => `${title}Nuala Murphy${one}${other}`)),
    );
    expect(await answers(ways, ways)).toEqual(ways.map((_, place) => `exact ${place + 2}`));
  });
  test('a short list compares every surname that sounds like another', async () => {
    const vowels = ['a', 'e', 'i', 'o', 'u', 'ea', 'ou', 'ai'];
    const surnames = vowels.flatMap((one) => vowels.map((other) => `K${one}nn${other}n`));
    const [left, right] = [surnames.map((surname) => `C${surname.slice(1)}e`), surnames];
    const { rows } = await outcomesOf(link(names, await listOf(right), fuzzy), listOf(left));
    const linked = rows.filter(({ rightLine }) => rightLine);
    expect(linked.length).toBeGreaterThan(10);
    for (const { name, score } of linked)
      expect(score).toBe(Math.max(...right.map((other) => names.matchNames(name, other, fuzzy).score)));
  });
  test('a swapped name, or one with a further surname, is found from either side', async () => {
    const [plain, changed] = [
      ['Nuala Breen', 'Colm Hanley'],
      ['Breen Nuala', 'Colm Hanley Devane'],
    ];
    for (const [left, right] of [
      [plain, changed],
      [changed, plain],
    ]) {
      const { rows } = await outcomesOf(link(names, await listOf(right), fuzzy), listOf(left));
      expect(rows.map(({ rightLine }) => rightLine)).toEqual([2, 3]);
    }
  });
  test('finds the plain name in a crowd', async () => {
    expect(await answers(['Patrick Zzzz Murphy'], [...crowd, 'Patrick Murphy'])).toEqual(['initials 402']);
  });

  test('--within may have another heading and another style on the right', async () => {
    const options = { within: ['Born'], rightWithin: ['DOB'] };
    const right = ['Ann Reid\t25/12/1970', 'Ann Reid\t1/2/1980'];
    expect(
      await answers(['Ann Reid\t1980-02-01', 'Ann Reid\t'], right, options, ['name\tBorn', 'name\tDOB']),
    ).toEqual(['exact 3', 'none null']);
  });
});
