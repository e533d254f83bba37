import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

const executablePath = ['chromium', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(fs.existsSync);
if (!executablePath) throw new Error('This test needs chromium or google-chrome on PATH.');
export const browser = await chromium.launch({
  executablePath,
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
afterAll(() => browser.close());
