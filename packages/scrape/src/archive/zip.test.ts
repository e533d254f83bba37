import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpack } from './unpack.ts';

const zip = (extra = {}) => Buffer.from(zipSync({ ...extra, 'a.csv': Buffer.from('a,b\n') }));

test.each([
  ['an entry named /', zip({ '/': new Uint8Array() })],
  ['bytes after its end', Buffer.concat([zip(), Buffer.from('\r\n<!-- served in 3 ms -->')])],
])('a zip with %s is read', async (_, bytes) => {
  expect(String((await unpack(bytes)).bytes)).toBe('a,b\n');
});

test('a compression that cannot be unpacked is named', async () => {
  const bytes = zip();
  const BZIP2 = 12;
  bytes.writeUInt16LE(BZIP2, bytes.indexOf('PK\x01\x02') + 10);
  await expect(unpack(bytes)).rejects.toThrow(/^a.csv is compressed with bzip2.*--from/);
});
