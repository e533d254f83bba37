import { assertShape, type Entries, mustBe, numberThat, objectWith, oneKindOf } from '@litesets/clean/shape';
import * as v from 'valibot';
import type { Conversion, Extractor, NpmOrigin, RemoteSource, SourceCredit, UrlOrigin } from './source.ts';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());

const ORIGIN = oneKindOf({
  url: {
    url: v.string(),
    method: v.optional(v.picklist(['GET', 'POST'], mustBe('GET or POST'))),
    headers: v.optional(v.record(v.string(), v.string())),
    body: v.optional(v.unknown()),
  } satisfies Entries<UrlOrigin>,
  package: { package: v.string(), version: v.string(), path: v.string() } satisfies Entries<NpmOrigin>,
  import: { import: v.string() },
});

const pattern = v.optional(v.instance(RegExp));
const KEEP = v.optional(
  v.pipe(
    objectWith<Conversion & { element: string; lines: RegExp }>({
      element: text,
      lines: pattern,
      files: pattern,
      convert: v.optional(v.function()),
      description: text,
    }),
    v.check(
      (keep) =>
        /^(?:element|lines|convert,description,files)$/.test(
          Object.keys(keep as object)
            .sort()
            .join(),
        ),
      'must have either element or lines, or else files, convert and description.',
    ),
  ),
);

const NEXT = v.lazy((next) => {
  if (Array.isArray(next)) return v.unknown();
  return typeof next === 'object' ? objectWith({ header: v.string() }) : v.string();
});

const COMMON = {
  id: v.string(),
  title: text,
  licence: text,
  credit: text,
  noticeFile: text,
  rows: v.custom(
    (rows) => typeof (rows as Extractor<unknown>)?.read === 'function',
    "must be an extractor, such as htmlTable('table').",
  ),
};

const REMOTE: Entries<RemoteSource> = {
  ...COMMON,
  origin: ORIGIN,
  member: text,
  next: v.optional(NEXT),
  maxPages: v.optional(
    numberThat((pages) => Number.isInteger(pages) && pages > 0, 'a whole number from 1 up'),
  ),
  pauseMs: v.optional(numberThat((ms) => ms >= 0, 'a number from 0 up')),
  timeoutMs: v.optional(
    numberThat(
      (ms) => Number.isInteger(ms) && ms > 0 && ms < 2 ** 31,
      'a whole number of milliseconds, such as 120_000',
    ),
  ),
  finalNewline: flag,
  mayShrink: flag,
  ignoredFields: v.optional(v.array(v.string())),
  keep: KEEP,
  expect: v.optional(v.function()),
  encoding: text,
  optional: flag,
};
const SOURCE = oneKindOf({ origin: REMOTE, file: { ...COMMON, file: v.string() } });

function nextFits({ next, rows: { extension } }: RemoteSource): boolean {
  if (Array.isArray(next)) return extension === 'json';
  return typeof next !== 'string' || extension === 'html' || extension === 'xml';
}

/** Refuses a declaration with a part that would be ignored. Extractors check their own options. */
export function assertSource(declared: SourceCredit): void {
  const where = `the source "${declared?.id}"`;
  const demand = (holds: boolean, message: string): void => {
    if (!holds) throw new Error(`In ${where}, ${message}`);
  };
  assertShape(SOURCE, declared, where);

  const source = declared as RemoteSource;
  const { details } = source.rows;
  const { method, body } = (source.origin ?? {}) as UrlOrigin;
  demand(method !== 'GET' || body === undefined, '`origin` must use POST, since it has a body.');
  demand(!(details && 'file' in source), '`rows` cannot have detail pages, since a file has no site.');
  assertShape(KEEP, details?.keep, `the detail pages' \`keep\` in ${where}`);
  for (const { keep, rows } of details ? [source, details] : [source])
    demand(!keep || rows.extension !== 'xlsx', '`keep` must be left out, since a workbook is stored whole.');
  demand(
    nextFits(source),
    "`next` must be a selector in HTML or XML, or in JSON a list of keys such as ['links', 'next'].",
  );
}
