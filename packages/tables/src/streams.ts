export type Chunks<Item> = AsyncIterable<Item> | Iterable<Item>;

export const totalLength = (chunks: { length: number }[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0);

export function concatBytes(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(totalLength(chunks));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The same bytes, in chunks of `size` at most. */
export async function* inPieces(chunks: Chunks<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
}

/** The first four bytes, in hexadecimal. */
export const signature = (bytes: Uint8Array): string =>
  Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Reads items until `isEnough` holds, and gives them together with the whole stream again. */
export async function peek<Item>(
  source: Chunks<Item>,
  isEnough: (head: Item[]) => boolean,
): Promise<[head: Item[], all: AsyncGenerator<Item>]> {
  const rest = (async function* (): AsyncGenerator<Item> {
    yield* source;
  })();
  const head: Item[] = [];
  while (!isEnough(head)) {
    const next = await rest.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    yield* head;
    yield* rest;
  }
  return [head, all()];
}
