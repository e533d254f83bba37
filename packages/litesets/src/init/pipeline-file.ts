import type { Gate } from '@litesets/emit';
import { NO_LICENCE, type RemoteSource } from '@litesets/scrape';
import { literal, propertyName, stringLiteral } from '../code.ts';
import type { Column } from './columns.ts';
import type { Key } from './key.ts';
import { uniqueName } from './names.ts';
import { headingMark, type Reading } from './reading.ts';

export interface Draft {
  name: string;
  table: string;
  source: RemoteSource;
  reading: Reading;
  columns: Column[];
  key: Key;
}

/** Loose enough for an ordinary update, which in a small table is a large share. */
function gatesFor(rows: number): Gate {
  const share = (least: number): number => Math.min(1, Math.max(least, Math.ceil(200 / rows) / 100));
  return { minRows: Math.max(1, Math.floor(rows / 2)), maxLoss: share(0.1), maxChanged: share(0.5) };
}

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

function readCell({ field, type, nullable }: Column): string {
  return `cells.${nullable ? 'orNull.' : ''}${type}(${field.map(stringLiteral).join(', ')})`;
}

/** The whole of `pipeline.ts`. What came from the source stands in strings only. */
export function pipelineFile(draft: Draft): string {
  const { name, table, source, reading, columns, key } = draft;
  const count = key.isUnique ? undefined : uniqueName('occurrence', new Set(columns.map((one) => one.name)));
  const declared = columns.map(({ name: column, heading, type, nullable }) => {
    const stored = `type: '${type === 'decimal' ? 'real' : type}'${nullable ? ', nullable: true' : ''}`;
    return `${propertyName(column)}: { ${stored}, description: ${stringLiteral(heading)} },`;
  });
  const values = columns.map((column) => `${propertyName(column.name)}: ${readCell(column)},`);
  if (count) {
    declared.push(
      `${count}: { type: 'integer', description: 'Tells rows apart that share the rest of the key.' },`,
    );
    values.push(`${count}: count(${key.columns.map(readCell).join(', ')}),`);
  }
  const heading = headingMark(reading);
  const rules = [
    `const cells = cellsOf(row${reading.extractor === 'xmlRecords' ? ', { lists: true }' : ''});`,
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
  gates: { ${table}: ${literal(gatesFor(columns[0]?.values.length ?? 0))} },
  normalize({ sift, add }): void {${count ? '\n    const count = counter();' : ''}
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
