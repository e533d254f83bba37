import { assertKnownKeys } from '@litesets/clean/keys';
import type { Extractor, Keep, RemoteSource, SourceCredit } from './source.ts';

const COMMON_KEYS = ['id', 'title', 'licence', 'credit', 'noticeFile', 'rows'];
const REMOTE_KEYS = [
  'origin',
  'member',
  'next',
  'maxPages',
  'pauseMs',
  'timeoutMs',
  'finalNewline',
  'mayShrink',
  'ignoredFields',
  'keep',
  'expect',
  'encoding',
  'optional',
];
const ORIGIN_KEYS = {
  url: ['url', 'method', 'headers', 'body'],
  package: ['package', 'version', 'path'],
  import: ['import'],
};

function demand(holds: unknown, where: string, what: string): void {
  if (!holds) throw new Error(`${where} must ${what}.`);
}

function assertKeep(keep: Keep | undefined, { extension }: Extractor<unknown>, where: string): void {
  if (keep === undefined) return;
  assertKnownKeys(keep, ['element', 'lines', 'files', 'convert', 'description'], where);
  demand(
    /^(?:element|lines|convert,description,files)$/.test(Object.keys(keep).sort().join()),
    where,
    'have either element or lines, or else files, convert and description',
  );
  demand(extension !== 'xlsx', where, 'be left out, since a workbook is stored whole');
}

function assertOrigin(origin: RemoteSource['origin'], where: string): void {
  const kinds = Object.entries(ORIGIN_KEYS);
  const keys = kinds.find(([kind]) => Object.hasOwn(origin ?? {}, kind))?.[1];
  assertKnownKeys(origin, keys ?? kinds.flatMap(([, own]) => own), where);
  demand(keys, where, 'have a url, a package or an import');
  if ('package' in origin) demand(origin.version && origin.path, where, 'have a version and a path');
  if (!('url' in origin)) return;
  const { method = 'POST', body } = origin;
  demand(
    method === 'POST' || (method === 'GET' && body === undefined),
    where,
    'use POST, or GET with no body',
  );
}

/** Refuses a declaration with a key that would be ignored. Extractors check their own options. */
export function assertSource(declared: SourceCredit): void {
  const source = declared as RemoteSource;
  const of = (key: string): string => `\`${key}\` of the source "${source.id}"`;
  const isCurated = 'file' in declared && !('origin' in declared);
  const ownKeys = isCurated ? ['file'] : 'origin' in declared ? REMOTE_KEYS : [...REMOTE_KEYS, 'file'];
  assertKnownKeys(source, [...COMMON_KEYS, ...ownKeys], `The source "${source.id}"`);
  const { rows, next, maxPages = 1, pauseMs = 0, timeoutMs = 1, ignoredFields = [] } = source;
  demand(typeof rows?.read === 'function', of('rows'), "be an extractor, such as htmlTable('table')");
  if (isCurated) {
    demand(!rows.details, of('rows'), 'have no detail pages, since a file has no site');
    return;
  }
  assertOrigin(source.origin, of('origin'));
  assertKeep(source.keep, rows, of('keep'));
  if (rows.details) assertKeep(rows.details.keep, rows.details.rows, of('keep of the detail pages'));
  demand(Number.isInteger(maxPages) && maxPages > 0, of('maxPages'), 'be a whole number from 1 up');
  demand(pauseMs >= 0, of('pauseMs'), 'be a number from 0 up');
  demand(
    Number.isInteger(timeoutMs) && timeoutMs > 0 && timeoutMs < 2 ** 31,
    of('timeoutMs'),
    'be a whole number of milliseconds, such as 120_000',
  );
  demand(Array.isArray(ignoredFields), of('ignoredFields'), "be a list, such as ['notes']");
  if (next === undefined) return;
  if (typeof next === 'object' && !Array.isArray(next)) {
    assertKnownKeys(next, ['header'], of('next'));
    demand('header' in next, of('next'), "name a header, such as 'Link'");
    return;
  }
  const fits =
    rows.extension === 'json'
      ? Array.isArray(next)
      : typeof next === 'string' && /^(?:ht|x)ml$/.test(rows.extension);
  demand(
    fits,
    of('next'),
    "be a selector in HTML or XML, or in JSON a list of keys such as ['links', 'next']",
  );
}
