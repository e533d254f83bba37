import { describe, expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';

const { parseName, parseSurname } = names;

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
    ['Ian Reid OBE RAF', '|Ian||||Reid|OBE RAF'],
    ['Rosa Ilinca Petrescu', '|Rosa|Ilinca|||Petrescu'],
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
