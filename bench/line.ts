export type Line = Record<string, string>;

const figure = (value: number): string => String(Number(value.toPrecision(3)));

/** A row of the speed table. */
export function line(work: string, unit: string, ours: number, beside = '', peer?: number): Line {
  const comparison =
    peer === undefined
      ? { Peer: '', 'Peer / ours': '' }
      : { Peer: `${figure(peer)} ${unit}`, 'Peer / ours': figure(peer / ours) };
  return { Work: work, Ours: `${figure(ours)} ${unit}`, Beside: beside, ...comparison };
}
