import { expect, test } from 'vitest';
import { createHost } from '../../../../test/support/jobs.ts';
import { names } from '../../../../test/support/names.ts';
import { openList, runJob, tidy, writeList } from '../index.ts';

async function tidied(input, options = { bom: false }) {
  const host = createHost();
  const list = await openList([Buffer.from(input)], {}, host);
  const changes = [];
  const job = tidy(names, { onChange: (change) => changes.push(change) });
  let text = '';
  for await (const piece of writeList(list, job.additions, runJob(list, job, host), options, host))
    text += piece;
  return { text: text.replaceAll('\r', ''), changes, note: host.notes.at(-1) };
}

test('each part is put right in its own column, and other columns are not touched', async () => {
  const { text, changes, note } = await tidied(
    'Title,First name,Middle name,Surname,Town\nMR,SEAN,N/A,OSULLIVAN,CORK\n,Ann,,Breen,cork\n,van,,mc carthy,\n',
  );
  expect(text).toBe(
    "Title,First name,Middle name,Surname,Town\nMr,Sean,N/A,O'Sullivan,CORK\n,Ann,,Breen,cork\n,Van,,McCarthy,\n",
  );
  expect(changes[2]).toEqual({ line: 2, column: 3, before: 'OSULLIVAN', after: "O'Sullivan" });
  expect(note).toBe('Changed the name in 2 of 3 rows.');
});

test('a whole name is put in its natural order, and a placeholder is left', async () => {
  const { text } = await tidied('Name,Fee\n"KAVANAGH, PATRICK",5\nTBC,6\nACME WIDGETS LTD,7\n');
  expect(text).toBe('Name,Fee\nPatrick Kavanagh,5\nTBC,6\nAcme Widgets Ltd,7\n');
});

test('a JSON record keeps its long numbers and its nesting', async () => {
  const { text } = await tidied('{"id":12345678901234567890,"kin":{"name":"X"},"name":"MARY O BRIEN"}\n', {
    json: true,
  });
  expect(text).toBe(`{"id":12345678901234567890,"kin":{"name":"X"},"name":"Mary O'Brien"}\n`);
});
