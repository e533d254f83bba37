import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeChange, readShapes, showRow } from '@litesets/emit';
import { type Dataset, DatasetError, INFO_TABLE, openDataset, quoteName, type Row } from '@litesets/read';
import { gitOutput } from '../committed.ts';
import { findDatasets, type Places } from '../project.ts';
import { inTemporaryFolder } from '../temporary.ts';

/** A commit that changed the dataset's file. */
interface Commit {
  hash: string;
  /** Its day and short hash. */
  label: string;
}

/** What one commit's file has. */
interface State {
  version?: string;
  /** The columns of each table's key. */
  keys: Map<string, string[]>;
  /** The row with the wanted key, by table. */
  rows: Map<string, Row>;
}

const emptyState = (): State => ({ keys: new Map(), rows: new Map() });
const pathInGit = ({ name }: Places): string => `./artifacts/${name}/${name}.sqlite`;

function commitsOf(places: Places): Commit[] {
  const { root, name } = places;
  const log = gitOutput(
    root,
    'log',
    '--first-parent',
    '--reverse',
    '--no-show-signature',
    '--format=%H %as  %h',
    '--',
    pathInGit(places),
  );
  const lines = [...(log ?? '').toString().matchAll(/^(\w+) (.+)$/gm)];
  if (lines.length === 0)
    throw new Error(
      `History comes from git, and no commit has artifacts/${name}. Build the dataset and commit it.`,
    );
  if (String(gitOutput(root, 'rev-parse', '--is-shallow-repository')).startsWith('true'))
    console.warn('warning: this clone lacks the older commits. `git fetch --unshallow` gets them.');
  return lines.map(([, hash = '', label = '']) => ({ hash, label }));
}

function lookUp(dataset: Dataset, key: string[], only: string | undefined): State {
  const state = emptyState();
  for (const [table, shape] of readShapes(dataset)) {
    if (shape.kind !== 'table') continue;
    state.keys.set(table, shape.key);
    if ((only ?? table) !== table || shape.key.length !== key.length) continue;
    // SQLite itself compares a text as a number where the column holds numbers, as a boolean one does.
    const values = key.map((value, index) =>
      shape.columns.get(shape.key[index] as string)?.type === 'boolean'
        ? ({ true: '1', false: '0' }[value] ?? value)
        : value,
    );
    const condition = shape.key.map((column) => `${quoteName(column)} = ?`).join(' AND ');
    const row = dataset.first(`SELECT * FROM ${quoteName(table)} WHERE ${condition}`, values);
    if (row) state.rows.set(table, row);
  }
  return { ...state, version: dataset.value(`SELECT value FROM ${INFO_TABLE} WHERE key = 'version'`) };
}

/** Undefined where the committed file cannot be read. */
function stateAt(
  places: Places,
  { hash, label }: Commit,
  scratch: string,
  read: (dataset: Dataset) => State,
): State | undefined {
  const bytes = gitOutput(places.root, 'cat-file', 'blob', `${hash}:${pathInGit(places)}`);
  // The commit deleted it.
  if (!bytes) return emptyState();
  writeFileSync(scratch, bytes);
  let dataset: Dataset | undefined;
  try {
    dataset = openDataset({ path: scratch });
    return read(dataset);
  } catch (error) {
    if (!(error instanceof DatasetError)) throw error;
    console.warn(`warning: ${label} is passed over, as its SQLite file is damaged.`);
    return undefined;
  } finally {
    dataset?.close();
  }
}

function describeEvent(table: string, before: Row | undefined, after: Row | undefined): string | undefined {
  if (!before) return `added to ${table}: ${showRow(after)}`;
  if (!after) return `removed from ${table}`;
  const columns = Object.keys({ ...before, ...after }).filter(
    (column) => showRow(before[column]) !== showRow(after[column]),
  );
  return columns.length > 0
    ? `changed in ${table}: ${describeChange({ before, after, columns })}`
    : undefined;
}

/** A line for each commit in which the row with this key came, changed or went, oldest first. */
export function rowHistory(places: Places, key: string[], only?: string): Promise<string[]> {
  return inTemporaryFolder((folder) => {
    const lines: string[] = [];
    const keys = new Map<string, string[]>();
    let last = emptyState();
    for (const commit of commitsOf(places)) {
      const state = stateAt(places, commit, join(folder, 'committed.sqlite'), (dataset) =>
        lookUp(dataset, key, only),
      );
      if (!state) continue;
      for (const table of new Set([...last.rows.keys(), ...state.rows.keys()])) {
        const event = describeEvent(table, last.rows.get(table), state.rows.get(table));
        if (event)
          lines.push([commit.label, state.version && `v${state.version}`, event].filter(Boolean).join('  '));
      }
      for (const [table, columns] of state.keys) keys.set(table, columns);
      last = state;
    }
    if (lines.length > 0) return lines;
    const tables = [...keys].map(([table, columns]) => `${table} (${columns.join(', ')})`).join(', ');
    const problem =
      only && !keys.has(only)
        ? `a table "${only}"`
        : `a row with the key ${key.map(showRow).join(' ')}${only ? ` in ${only}` : ''}`;
    throw new Error(
      `No commit of ${places.name} has ${problem}. Give one value for each column of a table's key: ${tables}.`,
    );
  });
}

export async function historyCommand(name: string, key: string[], table?: string): Promise<void> {
  for (const places of findDatasets(name)) console.log((await rowHistory(places, key, table)).join('\n'));
}
