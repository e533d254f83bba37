/** JSON with sorted keys, so that the text does not depend on the order in which an object was filled. */
export function canonicalJson(value: unknown): string | undefined {
  return JSON.stringify(value, (_, inner) =>
    inner?.constructor === Object
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}
