import { definePipeline } from 'litesets';
import { corrections } from './corrections.ts';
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
  gates: {
    irish_surnames: {
      minRows: 500,
      maxLoss: 0.02,
      present: { surname: ["O'BRIEN", "O'GRADY", "O'NEILL", "O'SULLIVAN"] },
      absent: { surname: ["O'CAMPO", "O'CLOCK", "O'LIVER", "O'LSON", "O'RTIZ", "O'WENS"] },
    },
    surnames: {
      minRows: 3000,
      maxLoss: 0.02,
      present: { surname: ['McCarthy', 'Murphy', 'Ó Súilleabháin'] },
      absent: { surname: ['Machado', 'MacHado', 'Mack', 'Oliver', 'Olson', 'Ortiz', 'Owens'] },
    },
    translations: { minRows: 1000, maxLoss: 0.02 },
    vocabulary: { minRows: 300, maxLoss: 0.05 },
    evidence: { minRows: 20_000, maxLoss: 0.05 },
  },
  normalize,
});
