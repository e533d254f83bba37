import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readFolder, tempFolder } from '../../../test/support/index.ts';
import { replaceDirectory, replaceFile } from './index.ts';

afterEach(() => vi.restoreAllMocks());

function refuseTwice(platform) {
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  const refuse = () => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  };
  vi.spyOn(fs, 'renameSync').mockImplementationOnce(refuse).mockImplementationOnce(refuse);
}

test('on Windows a file that is held for a moment is replaced, and elsewhere EPERM is final', async () => {
  const folder = tempFolder({ a: 'old' });
  const replace = () => replaceFile(join(folder, 'a'), (path) => fs.writeFileSync(path, 'new'));
  refuseTwice('linux');
  await expect(replace()).rejects.toThrow('not permitted');
  refuseTwice('win32');
  await replace();
  expect(readFolder(folder)).toEqual({ a: 'new' });
});

test('and so is a folder', () => {
  const folder = join(tempFolder({ 'data/a': 'old' }), 'data');
  refuseTwice('win32');
  replaceDirectory(folder, (staging) => fs.writeFileSync(join(staging, 'a'), 'new'));
  expect(readFolder(folder)).toEqual({ a: 'new' });
});
