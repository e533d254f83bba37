import type { Normalizer, TableSchema } from 'litesets';

const text = (description: string): { type: 'text'; description: string } => ({ type: 'text', description });
const sources = {
  type: 'json',
  description: 'The IDs of the sources that attest it, as a JSON array.',
} as const;
const usual = {
  type: 'boolean',
  description: 'Whether this is the usual Irish form of the English name.',
} as const;
const key = text('Letters only, in capitals, without accents.');
const role = text('What it can be in a name.');

export const tables = {
  irish_surnames: {
    description: "The O' names, in ASCII capitals.",
    columns: { surname: text("Such as O'GRADY.") },
    key: ['surname'],
  },
  surnames: {
    description: 'Every known Gaelic surname. An Irish-language one stands in the form that a man uses.',
    columns: {
      surname: text('With its usual capitals.'),
      particle: text('Its prefix, or empty.'),
      core: text('What follows the prefix.'),
      language: text(
        'en for an anglicised spelling, ga for an Irish-language one, gd for a Scottish Gaelic one.',
      ),
      census_rank: { type: 'integer', nullable: true, description: 'Its rank in the 1990 US Census.' },
      attested: {
        type: 'boolean',
        description: 'Whether a source other than the model-labelled lists has it.',
      },
      sources,
    },
    key: ['surname'],
  },
  spellings: {
    description: "The keys under which each surname is recognised: its own, Mc for Mac, and a woman's forms.",
    columns: {
      key,
      surname: text('A row of surnames.'),
      needs_mark: {
        type: 'boolean',
        description: 'Whether it counts only with a fada, or an apostrophe or space after the prefix.',
      },
    },
    key: ['key', 'surname'],
    foreignKeys: [{ columns: ['surname'], table: 'surnames' }],
  },
  translations: {
    description: 'Irish-language surnames and their English forms.',
    columns: {
      irish: text('A row of surnames.'),
      english: text('A row of surnames.'),
      usual,
      sources,
    },
    key: ['irish', 'english'],
    foreignKeys: [
      { columns: ['irish'], table: 'surnames' },
      { columns: ['english'], table: 'surnames' },
    ],
  },
  equivalents: {
    description:
      'Translations in which a name is not known as a Gaelic surname, and so is no row of surnames.',
    columns: {
      irish: text('The Irish form that a man uses.'),
      english: text('A surname of any origin.'),
      usual,
      sources,
    },
    key: ['irish', 'english'],
  },
  scottish_forms: {
    description: 'Scottish Gaelic surnames and their English forms. Model-labelled.',
    columns: { gaelic: text('A row of surnames.'), english: text('Such as MacDonald or Campbell.') },
    key: ['gaelic', 'english'],
    foreignKeys: [{ columns: ['gaelic'], table: 'surnames' }],
  },
  surname_variants: {
    description: 'Spellings of one surname, of any origin. A pair holds both ways, and pairs do not chain.',
    columns: { surname: text('Such as Kavanagh.'), variant: text('Such as Cavanagh.'), sources },
    key: ['surname', 'variant'],
  },
  given_forms: {
    description: 'The other forms of given names. A form may belong to several names. Model-labelled.',
    columns: {
      name: text('The English name, such as Patrick.'),
      form: text('Such as Paddy or Pádraig.'),
      kind: text('variant, pet, abbreviation, irish, scottish, latin or foreign.'),
    },
    key: ['name', 'form', 'kind'],
  },
  irish_prefixes: {
    description: 'How the Irish prefixes change with gender. Model-labelled.',
    columns: {
      male: text("A man's prefix."),
      wife: text("A wife's, which is also the genitive."),
      daughter: text("A daughter's."),
      family: text('Shared by prefixes that make the same surname.'),
      mutation: text('What the prefix does to the stem.'),
    },
    key: ['male'],
  },
  vocabulary: {
    description: 'Particles, titles, suffixes and other small words. Model-labelled.',
    columns: { role, key, term: text('With its usual capitals.') },
    key: ['role', 'key'],
  },
  endings: {
    description: 'Word endings that show what a name is. Model-labelled.',
    columns: { role, key },
    key: ['role', 'key'],
  },
  headings: {
    description: 'Words of column headings, which show where a list has its names. Model-labelled.',
    columns: { key, role: text('What it says of a column.') },
    key: ['key'],
  },
  evidence: {
    description: 'Given names and surnames of any origin, which help to divide and to match names.',
    columns: { role, key, sources },
    key: ['role', 'key'],
  },
  casings: {
    description: 'Names with an inner capital that are not Gaelic.',
    columns: { spelling: text('Such as DeWitt.'), sources },
    key: ['spelling'],
  },
} as const satisfies Record<string, TableSchema>;

export type Build = Normalizer<typeof tables>;
