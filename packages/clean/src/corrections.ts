/** A value that a correction can name. */
type Cell = string | number | boolean | null;

/** Mends a mistake in a source, before the pipeline sees the row. */
export interface Correction {
  /** The ID of the source. */
  source: string;
  /** Limits it to the rows whose fields have these values in the source, as in `{ code: 'BY' }`. */
  row?: Readonly<Record<string, Cell>>;
  /** Limits it to this field of the source. Dots lead to a nested one, as in `properties.name`. */
  column?: string;
  /** A whole row, or a whole cell, exactly as the source has it. To drop a row that `row` names, leave it out. */
  from?: Cell;
  /** The right value. Without it, the row is dropped. */
  to?: Cell;
  /** Why. It stands in rejects.csv beside a row that is dropped. */
  reason: string;
}

/** Such as: "12" in berths of {"code":"BY"}. */
export function describeTarget({ row, column, from }: Correction): string {
  const parts = [
    from !== undefined && JSON.stringify(from),
    column && `in ${column}`,
    row && `${from === undefined ? 'the row' : column ? 'of' : 'in'} ${JSON.stringify(row)}`,
  ];
  return parts.filter(Boolean).join(' ');
}

export function assertCorrection(correction: Correction): void {
  const { row, column, from, to, reason } = correction;
  const name = `The correction of ${describeTarget(correction) || correction.source}`;
  if (!reason?.trim()) throw new Error(`${name} has no reason. Add one.`);
  if (row && Object.keys(row).length === 0)
    throw new Error(`${name} names no field of its row. Write it as row: { code: 'BY' }.`);
  if (from === undefined && (!row || column || to !== undefined))
    throw new Error(
      `${name} needs \`from\`, the value that the source has now, so that you hear when that changes.`,
    );
}

/** A copy of `value` with each cell passed through `change`, which also gets the name of the cell's field. */
function mapCells(value: unknown, change: (cell: unknown, field: string) => unknown, field = ''): unknown {
  if (typeof value !== 'object' || value === null) return change(value, field);
  // The items of a list share its name, unless the row itself is the list.
  if (Array.isArray(value)) return value.map((item, index) => mapCells(item, change, field || String(index)));
  return Object.fromEntries(
    Object.entries(value).map(([key, cell]) => [
      key,
      mapCells(cell, change, field ? `${field}.${key}` : key),
    ]),
  );
}

function isRow(row: unknown, wanted: NonNullable<Correction['row']>): boolean {
  const unmet = new Map(Object.entries(wanted));
  mapCells(row, (cell, field) => String(unmet.get(field)) === String(cell) && unmet.delete(field));
  return unmet.size === 0;
}

const narrowness = ({ row, column }: Correction): number => (row ? 2 : 0) + (column ? 1 : 0);

/** Applies the corrections of one source to a row. `applied` has a correction once for each cell that it met. */
export function corrector(
  corrections: readonly Correction[],
): <Row>(row: Row) => { corrected: Row; applied: Correction[] } {
  const wholeRows = corrections.filter(({ from }) => from === undefined);
  const byValue = new Map<string, Correction[]>();
  for (const one of corrections
    .filter(({ from }) => from !== undefined)
    .sort((a, b) => narrowness(a) - narrowness(b)))
    byValue.set(String(one.from), [one, ...(byValue.get(String(one.from)) ?? [])]);

  return <Row>(row: Row) => {
    const applied = wholeRows.filter((one) => isRow(row, one.row ?? {}));
    const correctCell = (cell: unknown, field: string): unknown => {
      const match = byValue.get(String(cell))?.find((one) => {
        if (narrowness(one) === 0) return one.from === cell;
        return (one.column ?? field) === field && (!one.row || isRow(row, one.row));
      });
      if (match) applied.push(match);
      return match?.to === undefined ? cell : match.to;
    };
    return { corrected: byValue.size > 0 ? (mapCells(row, correctCell) as Row) : row, applied };
  };
}
