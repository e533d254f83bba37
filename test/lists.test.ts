import fs from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { COMMAND, command, jsonLines, run, tempFolder } from './support/index.ts';

const ROWS = [
  ['id', 'name'],
  ['007', 'Seán Ó Sé'],
  ['008', 'Máire O’Neill'],
];
const csv = () => ROWS.map((row) => `${row.join()}\n`).join('');
const NOTE = 'Names are read from "name" (whole name).\n';

describe.concurrent('the list commands', () => {
  test('a workbook is written, and read again', async () => {
    const cwd = tempFolder({ 'in.csv': csv() });
    await command(['sort', 'in.csv', '-o', 'out.xlsx'], { cwd });
    const { stdout, stderr } = await command(['annotate', 'out.xlsx', '--json'], { cwd });
    expect(stderr).toBe(NOTE);
    expect(jsonLines(stdout)).toMatchObject([
      { id: '008', parsed: { surname: "O'Neill" }, sortKey: 'NEILL MAIRE O', properCase: "Máire O'Neill" },
      { id: '007' },
    ]);
  });

  test('a tie is refused, and its flags settle it', async () => {
    const input = 'Rang,Bride,Groom\nDr,Ann Reid,Colm Hanley\n';
    expect(await command(['annotate'], { input })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--column "Groom"'),
    });
    const { stdout } = await command(['annotate', '--json', '--column', 'Groom', '--title-column', '1'], {
      input,
    });
    expect(jsonLines(stdout)).toMatchObject([{ parsed: { title: 'Dr', surname: 'Hanley' } }]);
  });

  test('a bad row is reported, and fails only with --strict', async () => {
    expect(
      await command(['sort', '--strict', '--no-bom'], { input: 'name,id\n,1\nAnn Reid,2\n' }),
    ).toMatchObject({
      code: 3,
      stdout: 'name,id\r\nAnn Reid,2\r\n,1\r\n',
      stderr: `${NOTE}line 2: it has no name\n`,
    });
    expect(await command(['sort'], { input: 'name\n' })).toMatchObject({
      code: 0,
      stderr: `${NOTE}The input has no rows.\n`,
    });
  });

  test('a plain list stays plain', async () => {
    const { stdout } = await command(['sort', '--convention', 'library'], {
      input: "Di Price\nAl O'Sullivan\n",
    });
    expect(stdout).toBe("Al O'Sullivan\nDi Price\n");
  });

  test('the input is overwritten only on purpose', async () => {
    const cwd = tempFolder({ 'in.csv': csv() });
    fs.symlinkSync('in.csv', join(cwd, 'link.csv'));
    expect((await command(['annotate', 'in.csv', '-o', 'link.csv'], { cwd })).stderr).toMatch(
      /is the input.*--force/,
    );
    expect(
      (await run('sh', ['-c', '"$0" "$1" annotate in.csv >> in.csv', process.execPath, COMMAND], { cwd }))
        .code,
    ).toBe(2);
    expect(fs.readFileSync(join(cwd, 'in.csv'), 'utf8')).toBe(csv());
    await command(['sort', 'in.csv', '-o', 'in.csv', '--force'], { cwd });
    expect(parse(fs.readFileSync(join(cwd, 'in.csv')), { bom: true })).toEqual([ROWS[0], ROWS[2], ROWS[1]]);
  });

  test('a closed pipe is quiet, even when the input never ends', async () => {
    const { stdout, stderr } = await run('sh', [
      '-c',
      'yes "Ann Reid" 2>/dev/null | "$0" "$1" annotate --json | head -n 1',
      process.execPath,
      COMMAND,
    ]);
    expect([jsonLines(stdout).length, stderr]).toEqual([
      1,
      'Names are read from column 1 (whole name); there is no header.\n',
    ]);
  });
});
