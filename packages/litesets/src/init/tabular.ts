import { type Inspected, xlsxRows } from '@litesets/scrape';
import { readDelimited } from '@litesets/tables';
import { hasHeader } from './header.ts';
import { type Hints, type Reading, readWith } from './reading.ts';

const SAMPLE_ROWS = 200;

function sampleOf(rows: Iterable<{ cells: string[] }>): string[][] {
  const sample: string[][] = [];
  for (const { cells } of rows) if (sample.push(cells.map((cell) => cell.trim())) === SAMPLE_ROWS) break;
  return sample;
}

/** How many rows stand above the table: those with one text, at the left, over a wider row. */
function countTitles(sample: string[][]): number {
  const top = sample.findIndex((cells) => cells.slice(1).some(Boolean));
  const width = sample[top]?.length ?? 0;
  const looksLikeTitle = width > 2 || (sample[0]?.length ?? 0) < width;
  return top > 0 && (hasHeader(sample.slice(top)) ?? looksLikeTitle) ? top : 0;
}

function sampleText(
  text: string,
  named: string | undefined,
  isPlainList: boolean,
): { sample: string[][]; delimiter: string } {
  const read = (options: Parameters<typeof readDelimited>[1]): ReturnType<typeof sampleText> => {
    const { rows, delimiter } = readDelimited(text, options);
    return { sample: sampleOf(rows), delimiter };
  };
  const plain = read({ delimiter: named });
  if (named || plain.sample.some((cells) => cells.length > 1)) return plain;
  // No delimiter splits most lines: a title over a short table, a ragged one, or a list whose commas are text.
  const titled = read({ isHeader: (cells) => cells.length > 1 });
  const split = titled.sample.filter((cells) => cells.length > 1).length;
  if (split > titled.sample.length / 2 && (!isPlainList || countTitles(titled.sample) > 0)) return titled;
  return /[,;|]/.test(text) ? { ...plain, delimiter: '\t' } : plain;
}

export function tabularReading(page: Inspected, hints: Hints, isPlainList: boolean): Reading {
  const { sheet } = hints;
  const { sample, delimiter } =
    page.kind === 'xlsx'
      ? {
          sample: xlsxRows({ sheet, header: false })
            .read('', page)
            .slice(0, SAMPLE_ROWS)
            .map<string[]>(Object.values),
          delimiter: ',',
        }
      : sampleText(page.text, hints.delimiter, isPlainList);
  const titles = hints.header === false ? 0 : countTitles(sample);
  const [top = []] = sample.slice(titles);
  const header = hints.header ?? (titles > 0 || (hasHeader(sample) ?? !(isPlainList && top.length === 1)));

  // A named column tells the header from a title.
  const columns = titles > 0 ? top.filter(Boolean).slice(0, 2) : [];
  const options = {
    sheet,
    delimiter: delimiter === ',' ? hints.delimiter : delimiter,
    header: header ? undefined : false,
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const extractor = page.kind === 'xlsx' ? 'xlsxRows' : 'csvRows';
  const note = header
    ? 'The first row is taken as the headings; --no-header makes it data.'
    : 'The first row is taken as data; --header makes it the headings.';
  return {
    ...readWith(extractor, ...columns, ...(given.length > 0 ? [Object.fromEntries(given)] : [])),
    note: hints.header === undefined && titles === 0 ? note : undefined,
  };
}
