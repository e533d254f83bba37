import { decodeText, fetchPlace, htmlList, htmlTable, xmlList } from '@litesets/scrape';
import type { Command } from 'commander';
import { withHttp } from './scrape.ts';

export interface ExtractOptions {
  select: string;
  table?: boolean;
  xml?: boolean;
  encoding?: string;
}

export async function extractCommand(place: string, options: ExtractOptions): Promise<void> {
  const { bytes = Buffer.alloc(0), contentType } = (await withHttp((http) => fetchPlace(http, place))) ?? {};
  const { text, warning } = decodeText(bytes, { contentType, encoding: options.encoding });
  if (warning) console.warn(`warning: ${warning}`);
  const isXml = options.xml ?? ((place.endsWith('.xml') || text.startsWith('<?xml')) && !/<html/i.test(text));
  const extractor = options.table ? htmlTable : isXml ? xmlList : htmlList;
  const rows = extractor(options.select).read(text);
  if (rows.length === 0)
    throw new Error(`Nothing in ${place} matches ${options.select}. Try a looser selector.`);
  console.log(rows.map((row) => JSON.stringify(row)).join('\n'));
}

export function addExtractCommand(program: Command): void {
  program
    .command('extract <file-or-url>')
    .description('try a selector: prints one JSON string a line')
    .requiredOption('--select <css>', 'the elements to read')
    .option('--table', 'read each match as a table, one JSON object a row')
    .option('--xml', 'parse as XML, whatever the file says')
    .option('--encoding <name>', 'overrule the detected encoding')
    .action(extractCommand);
}
