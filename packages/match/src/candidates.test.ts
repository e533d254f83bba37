import { expect, test } from 'vitest';
import { names } from '../../../test/support/names.ts';
import { NameMatching } from './name-matching.ts';

const GIVEN = (
  'Patrick,Pat,Paddy,Pádraig,Patirck,Patricia,P.,,Seán,Sean,John,Jon,J,Bill,William,Liam,John Patrick,John P,J. Patrick,' +
  'John Paul,John Paddy,Mary Ann,Mary-Anne,Maryann,Marianne,Mary Ann Rose,Catherine,Kathryn,Katie,Gwyn,Gwynfor,Sadhbh,Sive,' +
  'Юрий,Yuri,Wei Ming,Weiming,Mary Breen,Mrs Colm,Colm,Margaret "Bunty",Bunty'
).split(',');
const SURNAMES = (
  "O'Neill,Neill,McNeill,Ó Néill,Ní Néill,ONEILL,Kavanagh,Cavanagh,Kavangah,Caomhánach,Kavanagh-Neill,Neill-Kavanagh," +
  'Breen,Breen Hanley,Hanley (née Breen),van der Berg,Berg,García López,Garcia,Patrick,John,K.,Иванов,Ivanov'
).split(',');

// Every third combination, and some of them the other way round.
const written = GIVEN.flatMap((given, one) =>
  SURNAMES.filter((_, other) => (one + other) % 3 === 0).map((surname, at) =>
    (at % 4 === 3 ? `${surname} ${given}` : `${given} ${surname}`).trim(),
  ),
);

test.each([
  ['strict', false, false],
  ['fuzzy', true, false],
  ['fuzzy, in two lists', true, true],
])('blocking finds every match that comparing all pairs does: %s', (_, fuzzy, isLinking) => {
  const matcher = names.createMatcher({ fuzzy });
  const records = written.map((text, id) => ({
    id,
    rows: [id],
    name: matcher.analyseRecord(text),
    scope: '',
    side: isLinking ? ['left', 'right'][id % 2] : undefined,
  }));
  const matching = new NameMatching(names, matcher, records, () => {});
  const pair = (a, b) => `${written[a.id]} = ${written[b.id]}`;
  const all = records.flatMap((a) =>
    records
      .filter((b) => a !== b && !(isLinking && a.side === b.side) && matcher.compare(a.name, b.name))
      .map((b) => pair(a, b)),
  );
  const found = records.flatMap((a) => matching.matchesOf(a).map(({ other }) => pair(a, other)));
  expect(written.length).toBeGreaterThan(300);
  expect(all.length).toBeGreaterThan(200);
  expect(matching.crowded).toBe(0);
  expect(found.sort()).toEqual(all.sort());
});
