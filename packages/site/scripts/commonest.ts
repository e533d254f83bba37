import { openDataset, sortNames } from 'irish-surnames';

// The dataset's only count is the US census, where Martin and Ward stand high for their English bearers.
const RANKS = `
  SELECT surname, census_rank AS rank,
    particle <> '' OR core IN (SELECT core FROM surnames WHERE particle = 'O' AND language = 'en') AS prefixed
  FROM surnames`;

interface Ranked {
  surname: string;
  rank: number | null;
  prefixed: number | boolean;
}

/** By census rank, those with a Gaelic prefix or an O' form first. Those without a rank follow in sort order. */
export function commonestFirst(): string[] {
  const dataset = openDataset();
  const surnames = sortNames(dataset.all<Ranked>(RANKS));
  dataset.close();
  const tier = ({ rank, prefixed }: Ranked): number => (rank === null ? 2 : prefixed ? 0 : 1);
  return surnames
    .sort((a, b) => tier(a) - tier(b) || (a.rank ?? 0) - (b.rank ?? 0))
    .map(({ surname }) => surname);
}
