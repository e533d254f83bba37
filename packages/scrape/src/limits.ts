/** Of a page or file, after decompression. */
export const MAX_PAGE_BYTES = 32 * 1024 * 1024;

/** Of HTML or XML elements. Real pages stay under 100, and parse5 slows down quadratically. */
export const MAX_DEPTH = 512;

/** Of a table once its spans are filled in. */
export const MAX_TABLE_CELLS = 5_000_000;

export function tooLarge(what: string, limit: number = MAX_PAGE_BYTES): Error {
  return new Error(`${what} is larger than the limit of ${limit} bytes. Use a smaller page or file.`);
}
