import type { CheckedSql } from './sql-text.ts';

function toSqlite(value: unknown): unknown {
  // Both drivers bind every number as a float, which would make `? / 2` and LIMIT behave oddly.
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
  if (value === null || value instanceof Uint8Array || ['string', 'number', 'bigint'].includes(typeof value))
    return value;
  throw new TypeError(
    `A parameter must be a string, number, bigint, boolean, Uint8Array or null, not ${typeof value}.`,
  );
}

/** Puts the caller's parameters in the order of the statement's placeholders. */
export function bindValues({ slots, positions }: CheckedSql, parameters: unknown[]): unknown[] {
  const [first] = parameters;
  const isNamed =
    typeof first === 'object' && first !== null && !Array.isArray(first) && !(first instanceof Uint8Array);
  const named = (isNamed ? first : {}) as Record<string, unknown>;
  const list = Array.isArray(first) ? first : parameters.slice(isNamed ? 1 : 0);
  if (list.length !== positions)
    throw new RangeError(`The query takes ${positions} positional parameters, and got ${list.length}.`);
  return slots.map((slot) => {
    if (typeof slot === 'number') return toSqlite(list[slot]);
    const key = ['', ':', '@', '$'].map((sign) => sign + slot).find((name) => Object.hasOwn(named, name));
    if (key === undefined)
      throw new RangeError(`No value for :${slot}. Pass an object such as { ${slot}: … }.`);
    return toSqlite(named[key]);
  });
}

export function fromSqlite(value: unknown, declaredType: string | null | undefined): unknown {
  if (typeof value === 'bigint') {
    if (declaredType === 'BOOLEAN' && (value === 0n || value === 1n)) return value === 1n;
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  if (typeof value === 'string') return declaredType === 'JSON' ? parseJson(value) : value;
  return value instanceof Uint8Array ? new Uint8Array(value) : value;
}

// A file that was edited after its build can hold any text in a JSON column.
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
