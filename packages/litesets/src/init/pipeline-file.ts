import type { Gate } from '@litesets/emit';
import { NO_LICENCE, type RemoteSource } from '@litesets/scrape';
import { uniqueName } from '@litesets/tables';
import type { CellType } from '../cells.ts';
import { literal, propertyName, stringLiteral } from '../code.ts';
import type { Column } from './columns.ts';
import type { Key } from './key.ts';
import { headingMark, type Reading } from './reading.ts';

export interface Draft {
  name: string;
  table: string;
  source: RemoteSource;
  reading: Reading;
  columns: Column[];
  key: Key;
  gates: Gate;
  /** Whether each row of the source must have every column. */
  isComplete: boolean;
  /** Each guess, for the user to check. */
  notes: string[];
}

const STORED_TYPES: Partial<Record<CellType, string>> = { decimal: 'real', date: 'text', dateTime: 'text' };

export const storedType = (type: CellType): string => STORED_TYPES[type] ?? type;

const hasValues = (options: object): boolean => Object.values(options).some((value) => value !== undefined);

function sourceCode({ source, reading }: Draft): string {
  const { rows: _, licence, ...plain } = source;
  const lines = Object.entries(plain)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${key}: ${literal(value, '  ')},\n`);
  const stated =
    licence === NO_LICENCE
      ? 'NO_LICENCE, // Name it here and below, once you know it.'
      : `${stringLiteral(licence)},`;
  return `const source = defineSource({\n${lines.join('')}  licence: ${stated}\n  rows: ${reading.code},\n});`;
}

function readCell({ field, type, options, nullable }: Column): string {
  const given = [...field, ...(hasValues(options) ? [options] : [])].map((value) =>
    literal(value, '        '),
  );
  return `cells.${nullable ? 'orNull.' : ''}${type}(${given.join(', ')})`;
}

/** The whole of `pipeline.ts`. What came from the source stands in strings only. */
export function pipelineFile(draft: Draft): string {
  const { name, table, source, reading, columns, key, gates } = draft;
  const count = key.isUnique ? undefined : uniqueName('occurrence', new Set(columns.map((one) => one.name)));
  const declared = columns.map(({ name: column, description, type, nullable }) => {
    const stored = `type: '${storedType(type)}'${nullable ? ', nullable: true' : ''}`;
    return `${propertyName(column)}: { ${stored}, description: ${stringLiteral(description)} },`;
  });
  const values = columns.map((column) => `${propertyName(column.name)}: ${readCell(column)},`);
  if (count) {
    declared.push(
      `${count}: { type: 'integer', description: 'Tells rows apart that share the rest of the key.' },`,
    );
    values.push(`${count}: count(${key.columns.map(readCell).join(', ')}),`);
  }
  const heading = headingMark(reading);
  const rowOptions =
    reading.extractor === 'xmlRecords' ? ', { lists: true }' : draft.isComplete ? ', { complete: true }' : '';
  const rules = [
    `const cells = cellsOf(row${rowOptions});`,
    ...(heading
      ? [`if (cells.text(${literal(heading[0])}) === ${literal(heading[1])}) return 'skip'; // The headings.`]
      : []),
  ];
  const isLicensed = source.licence !== NO_LICENCE;
  const imports = [
    'cellsOf',
    count && 'counter',
    'definePipeline',
    'defineSource',
    reading.extractor,
    !isLicensed && 'NO_LICENCE',
  ];

  return `import { ${imports.filter(Boolean).join(', ')} } from 'litesets';

${sourceCode(draft)}

export default definePipeline({
  name: '${name}',
  title: ${stringLiteral(source.title)},
  licence: ${isLicensed ? stringLiteral(source.licence) : 'NO_LICENCE'},
  formatVersion: 1,
  npmName: '${name}',
  npmDriver: 'peer',
  sources: [source],
  tables: {
    ${table}: {
      description: 'One row for each in the source.',
      columns: {
        ${declared.join('\n        ')}
      },
      key: ${literal([...key.columns.map((one) => one.name), ...(count ? [count] : [])])},
    },
  },
${hasValues(gates) ? `  gates: ${literal({ [table]: gates }, '  ')},\n` : ''}  normalize({ sift, add }): void {${count ? '\n    const count = counter();' : ''}
    sift(source, (row) => {
      ${rules.join('\n      ')}
      add('${table}', {
        ${values.join('\n        ')}
      });
      return 'keep';
    });
  },
});
`;
}
