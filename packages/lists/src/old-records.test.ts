import { expect, test } from 'vitest';
import { names } from '../../../test/support/names.ts';
import { dupes, openList, runJob, sort } from './index.ts';

async function run(job, text) {
  const [notices, badLines, lines] = [[], [], []];
  const reporter = {
    note: (_, notice) => notices.push(notice),
    badRow: (line) => badLines.push(line),
    advance() {},
    progress() {},
  };
  const list = await openList([Buffer.from(text.replaceAll('~', '\n'))], {}, { names, reporter });
  for await (const batch of runJob(list, job(names, {}), { names, reporter }))
    lines.push(...batch.map(({ row }) => row.line));
  return { notices, badLines, lines };
}

test("a dead man's executors are filed under his surname", async () =>
  expect((await run(sort, "forename,surname~James' executors,Cusack~Una,Brophy~Peter,Garvey")).lines).toEqual(
    [3, 2, 4],
  ));

const withSurname = (cell) =>
  `Surname,Forename~Tierney,Patrick~${cell},Bridget~Ahern,Michael~${cell},Bridget`;

test.each(['ditto', 'Do.', '""""'])('%s is no surname, so it makes no duplicates', async (cell) =>
  expect(await run(dupes, withSurname(cell))).toMatchObject({ lines: [], badLines: [3, 5] }),
);

test('Do is a surname, and a note asks whether it means ditto', async () => {
  const { notices, badLines } = await run(sort, withSurname('Do'));
  expect([notices.at(-1), badLines]).toEqual([{ code: 'may-be-ditto', line: 3, text: 'Do' }, []]);
});
