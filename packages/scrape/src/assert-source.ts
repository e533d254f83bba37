import { assertKnownKeys } from '@litesets/clean/keys';
import type { SourceCredit } from './source.ts';

const COMMON_KEYS = ['id', 'title', 'licence', 'credit', 'noticeFile', 'rows'];

/** Refuses a declaration with a key that would be ignored. */
export function assertSource(source: SourceCredit): void {
  const own = 'file' in source ? ['file'] : ['origin', 'keep', 'expect', 'encoding', 'optional'];
  assertKnownKeys(source, [...COMMON_KEYS, ...own], `the source "${source.id}"`);
}
