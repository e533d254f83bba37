// A cell is a value as a package stores it: a JSON primitive, so that two are compared with ===.
import type { ColumnType } from '@litesets/emit';
import { canonicalJson } from '@litesets/read/json';

export type Cell = string | number | boolean | null;

const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const fromHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

function integerCell(value: unknown): Cell | undefined {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) return undefined;
  const integer = BigInt(value as number);
  if (Number.isSafeInteger(Number(integer))) return Number(integer);
  return BigInt.asIntN(64, integer) === integer ? String(integer) : undefined;
}

/** Undefined for a value that no column of this type can hold. */
export function toCell(value: unknown, type: ColumnType): Cell | undefined {
  if (value === null) return null;
  switch (type) {
    case 'text':
      return typeof value === 'string' ? value : undefined;
    case 'integer':
      return integerCell(value);
    case 'real':
      return Number.isFinite(value) ? (value as number) : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    case 'json':
      return canonicalJson(value);
    case 'blob':
      return value instanceof Uint8Array ? toHex(value) : undefined;
  }
}

export function fromCell(cell: Cell, type: ColumnType): unknown {
  if (typeof cell !== 'string' || type === 'text') return cell;
  if (type === 'json') return JSON.parse(cell);
  return type === 'integer' ? BigInt(cell) : fromHex(cell);
}

/** By code points, as SQLite orders UTF-8. JavaScript's own order puts emoji before some letters. */
function compareText(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

/** The order in which SQLite keeps a key's values, none of which is null. */
export function compareCells(left: Cell, right: Cell, type: ColumnType): number {
  if (type === 'integer') return Number(BigInt(left as number) - BigInt(right as number));
  return typeof left === 'string' ? compareText(left, right as string) : Number(left) - Number(right);
}
