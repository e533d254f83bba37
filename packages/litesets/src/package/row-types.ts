import { COLUMNS_TABLE, type Dataset, openDataset, quoteName, readInfo } from '@litesets/read';
import { propertyName } from '../code.ts';

export interface RowType {
  /** Of the table or view. */
  name: string;
  typeName: string;
  columns: { name: string; type: string; description: string }[];
}

const DECLARED: Record<string, string> = {
  TEXT: 'string',
  INTEGER: 'number',
  REAL: 'number',
  BOOLEAN: 'boolean',
  BLOB: 'Uint8Array',
};

const typeOf = (value: unknown): string =>
  value === null ? 'null' : value instanceof Uint8Array ? 'Uint8Array' : typeof value;

/** The declared types, widened by what the rows hold: a bigint, or a view's expression or outer join. */
function columnsOf(dataset: Dataset, name: string, isView: boolean): RowType['columns'] {
  const select = `SELECT * FROM ${quoteName(name)}`;
  const rows = dataset.arrays(select);
  return dataset.columns(select).map(({ name: column, type }, index) => {
    const types = new Set(type && DECLARED[type] ? [DECLARED[type]] : []);
    for (const row of rows) types.add(typeOf(row[index]));
    if (!isView && !dataset.value('SELECT "notnull" FROM pragma_table_info(?) WHERE name = ?', name, column))
      types.add('null');
    const isUnknown = type === 'JSON' || types.size === 0 || types.has('object');
    const described = `SELECT description FROM ${COLUMNS_TABLE} WHERE table_name = ? AND column_name = ?`;
    return {
      name: column,
      type: isUnknown ? 'unknown' : [...types].join(' | '),
      description: dataset.value<string>(described, name, column) ?? '',
    };
  });
}

/** One for each table, then each view: `release_notes` gets `ReleaseNotesRow`. */
export function rowTypesOf(path: string): RowType[] {
  const dataset = openDataset({ path });
  try {
    const views = dataset.arrays<[string]>("SELECT name FROM sqlite_schema WHERE type = 'view'").flat();
    const taken = new Set<string>();
    return [...Object.keys(readInfo(dataset).tables), ...views.sort()].map((name) => {
      let typeName = `${name.replace(/(?:^|[_-]+)(.?)/g, (_, letter) => letter.toUpperCase())}Row`;
      while (taken.has(typeName)) typeName += '_';
      taken.add(typeName);
      return { name, typeName, columns: columnsOf(dataset, name, views.includes(name)) };
    });
  } finally {
    dataset.close();
  }
}

export function declareRowType({ typeName, columns }: RowType): string {
  const members = columns.map(({ name, type, description }) => {
    const comment = description.replace(/\s+/g, ' ').replaceAll('*/', '*\\/');
    return `${comment ? `  /** ${comment} */\n` : ''}  ${propertyName(name)}: ${type};\n`;
  });
  return `export type ${typeName} = {\n${members.join('')}};\n`;
}
