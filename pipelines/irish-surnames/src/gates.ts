import type { Pipeline } from 'litesets';
import type { tables } from './tables.ts';

/** Common surnames of other origins. Many have an Irish form, and none may be known as Gaelic for that. */
const NOT_GAELIC = `
  Adams Allen Anderson Bailey Baker Bell Bennett Brooks Brown Carter Chapman Clark Cook Cooper Cox Davis
  Edwards Evans Fisher Foster Garcia Gray Green Hall Harris Harrison Hill Howard Jackson James Jenkins
  Johnson Jones King Lee Lewis Marshall Miller Mitchell Morgan Morris Nelson Parker Peterson Phillips
  Price Richardson Roberts Robinson Rogers Russell Scott Smith Stevens Taylor Thomas Thompson Turner
  Walker Watson White Williams Wilson Wood Wright Young
  Archer Atkinson Baxter Carpenter Farmer Fuller Goodwin Hastings Hawkins Herbert Parsons Preston Tanner
  Machado MacHado Mack Oliver Olson Ortiz Owens`;

// A source that attests listed names changes their `sources`, so only `spellings` has a tight maxChanged.
export const gates: Pipeline<typeof tables>['gates'] = {
  irish_surnames: {
    minRows: 500,
    maxLoss: 0.02,
    present: { surname: ["O'BRIEN", "O'GRADY", "O'NEILL", "O'SULLIVAN"] },
    absent: { surname: ["O'CAMPO", "O'CLOCK", "O'LIVER", "O'LSON", "O'RTIZ", "O'WENS"] },
  },
  surnames: {
    minRows: 3000,
    maxLoss: 0.02,
    maxChanged: 0.6,
    present: { surname: ['McCarthy', 'Murphy', 'Ó Súilleabháin'] },
    absent: { surname: NOT_GAELIC.trim().split(/\s+/) },
  },
  spellings: { maxLoss: 0.02, maxChanged: 0.02 },
  translations: { minRows: 1000, maxLoss: 0.02 },
  equivalents: { maxLoss: 0.1 },
  surname_variants: { minRows: 300, maxLoss: 0.05 },
  given_forms: { minRows: 3000, maxLoss: 0.05 },
  vocabulary: { minRows: 300, maxLoss: 0.05 },
  evidence: { minRows: 60_000, maxLoss: 0.05 },
};
