import { expect, test } from 'vitest';
import { findDateOrder, isoDate, isoTime, readDate } from './dates.ts';

const read = (text, order) => readDate(text, order).map(isoDate);

test.each([
  '1985-03-25',
  '1985/3/25',
  '1985. 03. 25.',
  '19850325',
  '25031985',
  '25/03/1985',
  '3/25/1985',
  '25.3.1985',
  ' 25 Mar 1985 ',
  '25-MAR-1985',
  '25MAR1985',
  'Monday, 25th of March, 1985',
  'Mar. 25, 1985',
  '1985-03-25T00:00:00.000Z',
  '3/25/1985 12:00:00 AM',
])('%j is 25 March 1985', (text) => {
  expect(read(text)).toEqual(['1985-03-25']);
  expect(readDate(text)[0].time).toBeUndefined();
});

test.each([
  '',
  'unknown',
  '31/02/1985',
  '29/02/1900',
  '13/13/1985',
  '19851345',
  '12',
  '25 Mars 1985',
  '1.2.3',
])('%j is no date', (text) => expect(readDate(text)).toEqual([]));

test('a date may be partial, lack its century or have a time', () => {
  expect(['1985', '1985-03', 'March 1985', '29/02/00'].flatMap((text) => read(text))).toEqual([
    '1985',
    '1985-03',
    '1985-03',
    '00-02-29',
  ]);
  expect(readDate('25 Mar 85 14:30')).toEqual([
    { year: 85, hasCentury: false, month: 3, day: 25, time: '14:30' },
  ]);
});

test('a time of day has 24 hours, and none if it names a zone', () => {
  const times = ['', ' 12:05 am', ' 12:05 PM', ' 2:30:15pm', ' 25:00', 'T10:00+01:00'];
  expect(times.map((time) => isoTime(readDate(`1985-03-25${time}`)[0]))).toEqual([
    '00:00:00',
    '00:05:00',
    '12:05:00',
    '14:30:15',
    undefined,
    undefined,
  ]);
});

test('the order settles only a date that is open', () => {
  expect(read('03/04/1985')).toEqual(['1985-04-03', '1985-03-04']);
  expect(read('03/04/1985', 'month-first')).toEqual(['1985-03-04']);
  expect(read('25/03/1985', 'month-first')).toEqual(['1985-03-25']);
  expect(read('4/4/1985')).toEqual(['1985-04-04']);
});

test('a column has the order that its dates prove', () => {
  expect(findDateOrder(['03/04/1985', '25/03/1985', '4/4/1985', '1985-01-02', 'x'])).toEqual({
    order: 'day-first',
    counts: { 'day-first': 1, 'month-first': 0, open: 1 },
  });
  expect(findDateOrder(['03/04/1985']).order).toBeUndefined();
  expect(findDateOrder(['25/03/1985', '03/25/1985']).order).toBeUndefined();
});
