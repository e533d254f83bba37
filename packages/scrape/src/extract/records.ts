/** Makes records with these keys. Copies of a parsed object have no spare room, and `__proto__` is a key like any other. */
export function recordMaker<Value>(
  keys: readonly string[],
): (values: readonly Value[]) => Record<string, Value> {
  const blank: Record<string, Value> = JSON.parse(
    JSON.stringify(Object.fromEntries(keys.map((key) => [key, '']))),
  );
  return (values) => {
    const record = { ...blank };
    keys.forEach((key, index) => {
      record[key] = values[index] as Value;
    });
    return record;
  };
}
