import { definePipeline } from 'litesets';
import { corrections } from './corrections.ts';
import { gates } from './gates.ts';
import { normalize } from './normalize.ts';
import { sources } from './sources.ts';
import { tables } from './tables.ts';

export default definePipeline({
  name: 'irish-surnames',
  title: 'Gaelic surnames and the vocabulary of personal names',
  licence: 'MIT',
  formatVersion: 1,
  npmPackage: 'packages/irish-surnames',
  sources,
  corrections,
  tables,
  gates,
  normalize,
});
