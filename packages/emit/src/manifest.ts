import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@litesets/files';
import type { ColumnType, DatasetSchema, TableSchema } from './schema.ts';

export interface SourceEntry {
  id: string;
  title: string;
  licence: string;
  credit: string;
  /** The licence's own text. */
  notice?: string;
  /** Absent while the source awaits its first capture. */
  origin?: string;
  date?: string;
  sha256?: string;
  rows?: { read: number; kept: number; rejected: number; skipped: number };
  /** Fields that the source has gained since its first capture, and that the pipeline does not read. */
  unreadFields?: string[];
}

export const MANIFEST_FILE = 'datapackage.json';

/** The sources that the artifact in `folder` was built from. None if there is no artifact. */
export function builtSources(folder: string): SourceEntry[] {
  const path = join(folder, MANIFEST_FILE);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).sources : [];
}

const FIELD_TYPES: Record<ColumnType, object> = {
  text: { type: 'string' },
  integer: { type: 'integer' },
  real: { type: 'number' },
  boolean: { type: 'boolean' },
  json: { type: 'any' },
  blob: { type: 'string', format: 'binary' },
};
const MEDIA_TYPES: Record<string, string> = {
  csv: 'text/csv',
  sqlite: 'application/vnd.sqlite3',
  md: 'text/markdown',
};

function tableSchema({ columns, key, unique, foreignKeys }: TableSchema, { tables }: DatasetSchema): object {
  const fields = Object.entries(columns).map(([name, { type, description }]) => ({
    name,
    ...FIELD_TYPES[type],
    description,
  }));
  return {
    fields,
    missingValues: Object.values(columns).some(({ nullable }) => nullable) ? [''] : [],
    primaryKey: key,
    uniqueKeys: unique,
    // A table without a CSV twin is no resource, so nothing can refer to it here.
    foreignKeys: foreignKeys
      ?.filter(({ table }) => tables[table]?.csv !== false)
      .map(({ columns: fields, table, references }) => ({
        fields,
        reference: { resource: table, fields: references ?? tables[table]?.key },
      })),
  };
}

/** A Frictionless data package that describes `files`. */
export function dataPackage(
  schema: DatasetSchema,
  release: { version: number; contentHash: string; sources: SourceEntry[] },
  files: Map<string, Buffer>,
): string {
  const resources = [...files].map(([path, bytes]) => {
    const [, stem = '', format = ''] = /^(.*)\.(\w+)$/.exec(path) ?? [];
    const table = format === 'csv' ? schema.tables[stem] : undefined;
    return {
      name: (format === 'csv' ? stem : path).toLowerCase(),
      path,
      format,
      mediatype: MEDIA_TYPES[format],
      bytes: bytes.length,
      hash: `sha256:${sha256(bytes)}`,
      description: table?.description,
      // The standard's default is CRLF.
      dialect: format === 'csv' ? { lineTerminator: '\n' } : undefined,
      schema: table && tableSchema(table, schema),
    };
  });
  const manifest = {
    name: schema.name,
    title: schema.title,
    version: String(release.version),
    formatVersion: schema.formatVersion,
    contentHash: release.contentHash,
    licenses: [{ name: schema.licence }],
    sources: release.sources.map(({ notice: _, ...source }) => ({
      ...source,
      status: source.origin ? 'in use' : 'awaiting first capture',
    })),
    resources,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

export function attribution(schema: DatasetSchema, sources: SourceEntry[]): string {
  const used = sources.filter(({ origin }) => origin);
  const credits = used.map(
    ({ id, title, credit, licence, origin, date }) =>
      `## ${id}\n\n${title}.\n\n- Made by: ${credit}\n- Licence: ${licence}\n- From: ${origin}${date ? `, on ${date}` : ''}\n`,
  );
  const notices = [...new Set(used.flatMap(({ notice }) => notice ?? []))].map((notice) => {
    const ids = used.filter((source) => source.notice === notice).map(({ id }) => id);
    return `## Notice for ${ids.join(', ')}\n\n\`\`\`text\n${notice.trim()}\n\`\`\`\n`;
  });
  const heading = `# Sources of ${schema.name}\n\n${schema.title}. The compilation's licence is ${schema.licence}; each source keeps its own.\n`;
  return [heading, ...credits, ...notices].join('\n');
}
