import { definePipeline, defineSource, htmlTable, reject } from 'litesets';

const DATE = /^\d{4}-\d\d-\d\d$/;

const chronology = defineSource({
  id: 'chronology',
  title: 'History of SQLite releases',
  credit: 'The SQLite developers',
  licence: 'Public domain',
  origin: { url: 'https://www.sqlite.org/chronology.html' },
  keep: { element: '#chrontab' },
  rows: htmlTable('#chrontab'),
  expect: (row) => DATE.test(row.Date ?? ''),
});

export default definePipeline({
  name: 'sqlite-releases',
  title: 'SQLite releases and their dates',
  licence: 'CC0-1.0',
  formatVersion: 1,
  sources: [chronology],
  tables: {
    releases: {
      description: 'One row for each release.',
      columns: {
        version: { type: 'text', description: 'As SQLite numbers it: 3.40.1.' },
        date: { type: 'text', description: 'The day of release, as YYYY-MM-DD.' },
      },
      key: ['version', 'date'],
    },
  },
  gates: { releases: { minRows: 300, maxLoss: 0.01, present: { version: ['3.0.0'] } } },
  normalize({ sift, add }): void {
    const seen = new Set<string>();
    sift(chronology, ({ Version: version = '', Date: date = '' }) => {
      if (!DATE.test(date)) return reject('not a date');
      if (!/^\d+(\.\d+)+/.test(version)) return reject('not a version');
      if (seen.has(`${version} ${date}`)) return reject('listed twice');
      seen.add(`${version} ${date}`);
      add('releases', { version, date });
      return 'keep';
    });
  },
});
