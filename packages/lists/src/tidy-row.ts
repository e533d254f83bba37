import type { Names } from '@litesets/match';
import { MAX_NAME_LENGTH, type ParseOptions } from '@litesets/names';
import type { NameColumns, Part } from './columns/parts.ts';
import { type Person, personReader } from './people.ts';
import { nameReader } from './written-name.ts';

/** Gives a row's cells with the name put right, each part in the column that it came from. */
export function rowTidier(
  list: { columns: NameColumns } & ParseOptions,
  names: Names,
): (cells: string[], person?: Person) => string[] {
  const readPerson = personReader(list, names);
  const readName = nameReader(names, list.columns);
  const columns = Object.entries(list.columns).filter(([, at]) => at !== undefined) as [Part, number][];
  const options = { order: list.order };
  return (cells, { kind, text } = readPerson({ line: 0, cells })) => {
    if (kind === 'placeholder') return cells;
    // N/A in a column of middle names is no name, and stays as it is.
    const filled = columns.filter(([, at]) => isName(names, cells[at] ?? ''));
    const parts = names.tidyParts(Object.fromEntries(filled.map(([part, at]) => [part, cells[at]])));
    const isInOneCell = typeof readName(cells).name === 'string';
    const tidied = [...cells];
    for (const [part, at] of filled) {
      const cell = cells[at] as string;
      if (kind === 'organisation' && part !== 'title') tidied[at] = names.organisationCase(cell);
      else if (part === 'name' || (isInOneCell && cell.trim() === text))
        tidied[at] = names.tidyName(cell, options);
      else tidied[at] = parts[part];
    }
    return tidied;
  };
}

function isName(names: Names, cell: string): boolean {
  return cell.trim() !== '' && cell.length <= MAX_NAME_LENGTH && !names.isPlaceholder(cell.trim());
}
