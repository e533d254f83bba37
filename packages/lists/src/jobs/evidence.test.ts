import { describe, expect, test } from 'vitest';
import { createHost, groupsIn, listOf, outcomesOf } from '../../../../test/support/jobs.ts';
import { names } from '../../../../test/support/names.ts';
import { faultOf } from '../faults.ts';
import { runJob, writeList } from '../list.ts';
import { kindOfColumn } from './evidence/column-kinds.ts';
import { dupes, link, merge, readDecisions, reviewTable } from './index.ts';

/** A heading and rows, with bars between the cells. The first row is line 2. */
const tableOf = ([heading, ...rows]) =>
  listOf(
    rows.map((row) => row.replaceAll('|', '\t')),
    heading.replaceAll('|', '\t'),
  );

async function weighed(lines, options = {}) {
  let review = [];
  const keepForReview = (pairs) => {
    review = pairs;
  };
  const result = await outcomesOf(
    dupes(names, { evidence: true, keepForReview, ...options }),
    tableOf(lines),
  );
  const doubts = review.filter(({ decision }) => !decision).map(({ left, right }) => [left.line, right.line]);
  return { ...result, review, doubts, groups: groupsIn(result, 'line') };
}

describe('the kind of a column', () => {
  test.each([
    ['Date of birth', '25/12/1980', 'birth-date'],
    ['D.O.B.', '19801225', 'birth-date'],
    ['birthYear', '1980', 'birth-date'],
    ['Dáta breithe', '1 May 1980', 'birth-date'],
    ['Born', '29580', 'birth-date'],
    ['Date de naissance', '12 août 1980', 'birth-date'],
    ['Place of birth', 'Ennis', 'place'],
    ["Spouse's DOB", '25/12/1980', 'other'],
    ['Date of death', '25/12/1980', 'other'],
    ['Payment date', '25/12/1980', 'row'],
    ['Order number', '1041', 'row'],
    ['Age', '61', 'age'],
    ['Age group', 'U12', 'other'],
    ['Gender', 'F', 'sex'],
    ['E-mail address', 'ann@example.org', 'email'],
    ['Email opt-in', 'yes', 'other'],
    ['Reach me at', 'ann@example.org', 'email'],
    ['Phone number', '0875550101', 'phone'],
    ['Contact', '+353 87 555 0101', 'phone'],
    ['Eircode', 'V95 X2Y3', 'postcode'],
    ['Address line 2', 'Mill Road', 'address'],
    ['street_number', '12', 'address'],
    ['Address 1 - City', 'Ennis', 'place'],
    ['Member No', '7', 'identifier'],
    ['PPS number', '1234567A', 'personal-number'],
    ['Handicap', '12', 'other'],
  ])('%s with %s is %s', (heading, cell, kind) => {
    expect(kindOfColumn(names, { header: [heading], hasHeader: true, sample: [{ cells: [cell] }] }, 0)).toBe(
      kind,
    );
  });
});

describe('dupes by evidence', () => {
  test.each([
    [
      'a new surname',
      'Name|Born|Email',
      'Orla Hanley|1984-06-02|o@example.org',
      'Orla Tierney|2/6/1984|O@example.org',
    ],
    ['a name alone', 'Name|Email|Phone', 'Colm Tierney|c@example.org|', 'TIERNEY, Colm||087 555 0101'],
    [
      'a move',
      'Name|Born|Town|Phone',
      'Una Breen|1970-01-09|Ennis|087 555 0101',
      'Una Breen|1970-01-09|Sligo|086 444 7722',
    ],
    ['day and month swapped', 'Name|Born', 'Una Breen|1970-01-09', 'Una Breen|1970-09-01'],
    ['a date that a spreadsheet made a number', 'Name|Born', 'Una Hanley|29580', 'Una Breen|1980-12-25'],
    ['a year against a date', 'Name|Born', 'Una Breen|1970', 'Una Breen|1970-09-01'],
    [
      'a phone in another column',
      'Name|Home phone|Mobile',
      'U. Breen|+353 87 555 0101|',
      'Una Breen||087 555 0101',
    ],
    ['two payments', 'Name|Date|Amount|Method', 'Una Breen|1/2/2020|40|cash', 'Una Breen|19/8/2024|25|card'],
    ['two membership numbers', 'Name|Member No', 'Una Breen|17', 'Una Breen|904'],
    ['a row without a name', 'Name|PPSN|Born', 'Una Breen|1234567A|1970-01-09', '|1234567A|1970-01-09'],
    ['a date that stands for none', 'Name|Born', 'Una Breen|1900-01-01', 'Una Breen|1970-09-01'],
    ['an organisation', 'Name|Town', 'Breen Motors Ltd|Ennis', 'BREEN MOTORS LTD.|Ennis'],
  ])('joins %s', async (_, ...lines) => {
    expect((await weighed(lines)).groups).toEqual([[2, 3]]);
  });

  const HOME = 'home@example.org|087 555 0101|4 Mill Road';
  test.each([
    ['a couple', 'Orla Tierney|1984-06-02', 'Colm Tierney|1982-11-19'],
    ['twins', 'Orla Tierney|2014-06-02', 'Niamh Tierney|2014-06-02'],
    ['twins with like names', 'Paul Tierney|2014-06-02', 'Paula Tierney|2014-06-02'],
    ['a father and son', 'Colm Tierney|1952-03-08', 'Colm Tierney|1982-11-19'],
    ['a Jnr and a Snr', 'Colm Tierney Jnr|', 'Colm Tierney Snr|'],
    ['a man and his wife', 'Dr Colm Tierney|', 'Mrs Colm Tierney|'],
  ])('keeps apart %s in one home, with nothing to review', async (_, ...people) => {
    const lines = ['Name|Born|Email|Phone|Address', ...people.map((person) => `${person}|${HOME}`)];
    expect(await weighed(lines)).toMatchObject({ groups: [], doubts: [] });
  });

  test('keeps apart namesakes of two ages, unless the column is ignored', async () => {
    const lines = ['Name|Age', 'Pat Cusack|61', 'Pat Cusack|4'];
    expect((await weighed(lines)).groups).toEqual([]);
    expect((await weighed(lines, { ignore: ['age'] })).groups).toEqual([[2, 3]]);
    expect(await weighed(lines, { ignore: ['Height'] }).catch(faultOf)).toMatchObject({
      code: 'no-such-column',
    });
  });

  test('a row that fits two people joins neither, unless it fits one better', async () => {
    const garveys = ['Name|Born|Town', 'Peter Garvey|1951-04-17|Ennis', 'Peter Garvey|1988-09-23|Sligo'];
    expect((await weighed([...garveys, 'Peter Garvey||Ennis'])).groups).toEqual([[2, 4]]);
    const { groups, doubts, review } = await weighed([...garveys, 'Peter Garvey||']);
    expect({ groups, doubts }).toEqual({
      groups: [],
      doubts: [
        [2, 4],
        [3, 4],
      ],
    });
    expect(review[0].reason).toMatch(/fits someone else too/);
  });

  test('a pet name and two slips all join the name that they stand for', async () => {
    const people = ['William', 'Bill', 'Wiliam', 'Wlliam'].map((given) => `${given} Garvey|1951-04-17`);
    expect((await weighed(['Name|Born', ...people])).groups).toEqual([[2, 3, 4, 5]]);
  });

  test('says what it used, and gives each row a score and a reason', async () => {
    const { rows, notes } = await weighed([
      'Name|Born|Email|Paid',
      'Orla Hanley|1984-06-02|o@example.org|20',
      'Orla Tierney|1984-06-02|o@example.org|35',
    ]);
    expect(notes).toMatch(/"Born" \(date of birth\), "Email" \(e-mail\).*Not used: "Paid"/);
    expect(rows[0]).toMatchObject({
      outcome: 'evidence',
      reason: 'compared with line 3: same given name, Born and Email; different surname',
    });
    expect(rows.every(({ score }) => score > 0.95 && score < 1)).toBe(true);
  });

  test('without the flag, a note names the columns that could help', async () => {
    const { notes } = await outcomesOf(dupes(names), tableOf(['Name|Born|Fee', 'Una Breen|1970-01-09|20']));
    expect(notes).toMatch(/^"Born" could help.*--evidence/);
  });
});

describe('a long list', () => {
  const GIVEN = 'Orla Colm Niamh Declan Una Fergal Maeve Ronan Sorcha Eamon'.split(' ');
  const SURNAMES = 'Hanley Breen Tierney Devane Garvey Cusack Ahern Reid Doyle Quinn Walsh Nolan'.split(' ');
  const HEADING = 'Name|Born|Email';
  /** Each of the first 120 has a name, a date and an e-mail of their own. */
  const person = (at, { given = at % 10, years = 0 } = {}) =>
    `${GIVEN[given]} ${SURNAMES[Math.floor(at / 10)]}|${1930 + ((at * 7) % 60) + years}-0${1 + (at % 9)}-${10 + (at % 19)}|h${(at * 7919).toString(36)}@example.org`;
  const some = (count, rowOf) => Array.from({ length: count }, (_, at) => rowOf(at));
  const everyone = some(120, person);
  const renamed = (at, more) =>
    person(at, more).replace(/^\w+/, ['Bartholomew', 'Philomena', 'Ignatius'][at % 3]);

  test('takes many false twins for wrong names, but not where there are families', async () => {
    const lines = [HEADING, ...everyone, ...everyone.slice(30), ...some(30, renamed)];
    const wrongNames = await weighed(lines);
    expect(wrongNames.groups).toHaveLength(120);
    expect(wrongNames.notes).toMatch(/not for twins/);
    const families = await weighed([...lines, ...some(30, (at) => renamed(at + 40, { years: 25 }))]);
    expect(families.groups).toHaveLength(90);
    expect(await weighed(lines)).toEqual(wrongNames);
  });

  test("where sons have their fathers' names, a row without a date of birth is only a doubt", async () => {
    const undated = person(50).replace(/\|.*\|/, '||');
    expect((await weighed([HEADING, ...everyone, undated])).groups).toEqual([[52, 122]]);
    const sons = some(6, (at) => person(at, { years: 25 }));
    expect(await weighed([HEADING, ...everyone, undated, ...sons])).toMatchObject({
      groups: [],
      doubts: [[52, 122]],
    });
  });

  test('a rare name is enough where a common one is not', async () => {
    const namesakes = ['Orla Hanley', 'Bartholomew Featherstone', 'Bartholomew Featherstone'].map(
      (name) => `${name}||`,
    );
    expect((await weighed([HEADING, ...everyone, ...namesakes])).groups).toEqual([[123, 124]]);
  });
});

describe('decisions', () => {
  const HEADING = 'Name|Email|Town';
  const [WORK, HOME] = ['Una Breen|una@work.example|Ennis', 'Una Breen|breen70@example.org|Ennis'];
  const COLM = 'Colm Hanley|colm@example.org|Sligo';

  async function decided(decision, extension = '.csv') {
    const { review, doubts } = await weighed([HEADING, WORK, COLM, HOME]);
    expect(doubts).toEqual([[2, 4]]);
    const { layout, results } = reviewTable(review.map((pair) => ({ ...pair, decision })));
    const pieces = [];
    for await (const piece of writeList(
      layout,
      { columns: [], toJson: () => ({}) },
      [results],
      { extension },
      createHost(),
    ))
      pieces.push(Buffer.from(piece));
    return readDecisions(pieces, `review${extension}`, createHost());
  }

  test.each(['.csv', '.jsonl'])(
    '"same" in a %s file holds after the list is reordered',
    async (extension) => {
      const result = await weighed([HEADING, COLM, HOME, WORK], {
        decisions: await decided('Same', extension),
      });
      expect(result).toMatchObject({ groups: [[3, 4]], doubts: [], review: [{ decision: 'same' }] });
      expect(result.rows[0]).toMatchObject({ score: 1, reason: expect.stringMatching(/you decided/) });
    },
  );

  test('it holds after a row is edited and a column added, and a note says so', async () => {
    const lines = [`${HEADING}|Fee`, 'BREEN, Úna|una@work.example|Galway|20', `${HOME}|5`];
    expect(await weighed(lines, { decisions: await decided('same') })).toMatchObject({
      groups: [[2, 3]],
      notes: expect.stringMatching(/1 row changed after the review.*line 2/),
    });
  });

  test('it does not pass to a housemate when a row is deleted', async () => {
    const lines = [HEADING, HOME, WORK.replace('Una', 'Declan')];
    expect(await weighed(lines, { decisions: await decided('same') })).toMatchObject({
      groups: [],
      notes: expect.stringMatching(/1 decision could not be applied/),
    });
  });

  test('"different" is not asked again, and no third row overrules it', async () => {
    const decisions = await decided('different');
    expect(await weighed([HEADING, WORK, HOME], { decisions })).toMatchObject({ groups: [], doubts: [] });
    const { groups } = await weighed([HEADING, WORK, HOME, 'Una Breen||Ennis'], { decisions });
    expect(groups.filter((group) => group.includes(2) && group.includes(3))).toEqual([]);
  });

  test('decisions that contradict each other are reported', async () => {
    const decisions = [...(await decided('same')), ...(await decided('different'))];
    expect(await weighed([HEADING, WORK, HOME], { decisions })).toMatchObject({
      groups: [],
      notes: expect.stringMatching(/contradict.*2 and 3/),
    });
  });

  test('an unclear decision, or another kind of file, is refused', async () => {
    expect(await decided('maybe').catch(faultOf)).toMatchObject({ code: 'unclear-decision', line: 2 });
    const other = readDecisions([Buffer.from('Name,Town\nUna Breen,Ennis\n')], 'list.csv', createHost());
    expect(await other.catch(faultOf)).toMatchObject({ code: 'not-a-review-file' });
  });
});

describe('merge', () => {
  async function merged(lines, options) {
    const rows = [];
    for await (const batch of runJob(await tableOf(lines), merge(names, options), createHost()))
      for (const { row, added } of batch) rows.push([...row.cells, ...added].join('|'));
    return rows;
  }

  test('writes every person once, fills the blanks and tidies the name', async () => {
    expect(
      await merged([
        'Name|Email|Phone',
        'TIERNEY, COLM|c@example.org|n/a',
        'orla hanley||',
        'Colm Tierney||087 555 0101',
        'TBC||',
      ]),
    ).toEqual([
      'Colm Tierney|c@example.org|087 555 0101|2; 4|Phone: n/a (line 2)|',
      'Orla Hanley|||3||',
      'TBC|||5||',
    ]);
  });

  test('takes the fullest name and the commonest value, and keeps the rest', async () => {
    expect(
      await merged([
        'First name|Surname|Born|Town|Phone',
        'Pat|Hanley|1961-03-25|Sligo|+353 87 555 0101',
        'Patrick|Hanley|25/03/1961|Ennis|087 555 0101',
        'Patrrick|Hanley|1961-03-25|ENNIS|',
      ]),
    ).toEqual([
      'Patrick|Hanley|1961-03-25|Ennis|+353 87 555 0101|2; 3; 4|First name: Pat (line 2); First name: Patrrick (line 4); Town: Sligo (line 2)|',
    ]);
  });

  test('a longer name that is another name does not outvote the rest', async () => {
    const rows = ['Robert', 'Roberta', 'Robert'].map((given) => `${given} Breen|1970-01-09|1234567A`);
    expect(await merged(['Name|Born|PPSN', ...rows])).toEqual([
      expect.stringMatching(/^Robert Breen.*2; 3; 4/),
    ]);
  });

  test('does not mix the lines of two addresses', async () => {
    const [row] = await merged([
      'Name|Born|Address 1|Address 2|Town|Eircode',
      'Una Breen|1970-01-09|4 Mill Road||Ennis|',
      'Una Breen|1970-01-09|The Lodge|Quay Street||F91 X2Y3',
    ]);
    expect(row).toMatch(
      /^Una Breen\|1970-01-09\|The Lodge\|Quay Street\|\|F91 X2Y3\|2; 3\|.*4 Mill Road.*Ennis/,
    );
  });

  test('a couple is merged only with itself, and a blank in --within loses no row', async () => {
    const rows = await merged(
      ['Name|Club', 'Una and Colm Breen|A', 'Una Breen|A', 'Colm and Una Breen|A', 'Una Breen|'],
      { within: ['Club'] },
    );
    expect(rows.map((row) => row.split('|')[2])).toEqual(['2; 4', '3', '5']);
  });

  test('marks the rows that it doubts', async () => {
    expect(await merged(['Name|Town', 'Una Breen|Ennis', 'Una Breen|Sligo'])).toEqual([
      'Una Breen|Ennis|2||3',
      'Una Breen|Sligo|3||2',
    ]);
  });
});

describe('link', () => {
  const answers = async (left, right, options) =>
    (await outcomesOf(link(names, await tableOf(right), options), tableOf(left))).rows.map(
      ({ outcome, rightLine }) => `${outcome} ${rightLine}`,
    );

  test('weighs columns under other headings, and marks a doubt', async () => {
    const left = [
      'Name|Born|E-mail',
      'Pat Cusack|1961-03-25|',
      'Orla Hanley|1984-06-02|o@example.org',
      'Una Breen||u@example.org',
    ];
    const right = [
      'Member|Mail|DOB',
      'Pat Cusack||14/02/2020',
      'Pat Cusack||25/03/1961',
      'Orla Tierney|o@example.org|02/06/1984',
      'Una Breen|breen70@work.example|',
    ];
    expect(await answers(left, right, { evidence: true })).toEqual(['exact 3', 'evidence 4', 'review null']);
  });

  test('two lists that each count their rows do not match by that', async () => {
    const [left, right] = [
      ['Id|Name', '1|U. Breen'],
      ['Id|Name', '1|Una Breen'],
    ];
    expect(await answers(left, right, { evidence: true })).toEqual(['review null']);
  });

  test.each([
    [['Paddy Hanley', 'Patrick Hanley'], ['Patrick Hanley'], ['none null', 'exact 2']],
    [['Patrick Hanley', 'Patrick Hanley'], ['Patrick Hanley'], ['exact 2', 'none null']],
    [
      ['Patrick Hanly', 'Patrick Hanley'],
      ['Patrick Hanley', 'Patrick J. Hanly'],
      ['initials 3', 'exact 2'],
    ],
    [
      ['J. Murphy', 'John Murphy'],
      ['John Murphy', 'James Murphy'],
      ['initials 3', 'exact 2'],
    ],
    [['John Murphy', 'James Murphy'], ['J. Murphy'], ['tie null', 'tie null']],
  ])('one to one, %j and %j give %j', async (left, right, expected) => {
    expect(await answers(['Name', ...left], ['Name', ...right], { fuzzy: true, oneToOne: true })).toEqual(
      expected,
    );
  });
});
