import fc from 'fast-check';

const words = (text) => text.split(' ');

const DAMAGE = [
  ...words(
    `' ’ ʼ ´ \` " “ ” '' ( ) [ ] , . - < & ; # \\ &amp; &#39; &apos; &nbsp; &Oacute; amp; %27 \\u2019 Ã Â â€™ Ã© Ã“ ³ € ™ \u0301 \u200b \u200d \u00ad \ufeff \u05d9 \u07f4 \u0092 \ud800 ß İ ª`,
  ),
  ...[' ', ' ', ' ', '\u00a0', '\t', '\n', ', ', ' - '],
];

const GIVEN = words(
  'Ann Seán Máire Tom J. J.R. V Van Al Ben Mac Di María José Pavel Anna Óg Jean-Luc Zed JK Wei 山田 Павел',
);
const SMALL = words(
  'O Ó Ní Ni Uí Ua Mac Mc Mhic Nic Mag an Giolla Bean van der de la del von y i bin St. Dr. Ms Major The Jr. III PhD MA ogly',
);
const SURNAMES = words(
  "Sullivan O'Sullivan OSULLIVAN O'Neill McNeill Neill MacNeill M'Carthy Briain Bhriain hAodha Aodha tSaoir Néill Súilleabháin Murphy Breathnach " +
    "Olson Liver Oliver Mackey García López Heide Smith-Jones d'Arcy Al-Ani Sokolov Petrovich Petrovna Nguyen Zedson O'Zed Ozed Fitzgerald",
);

/** Well-formed words in any order and case. */
export const anyName = fc
  .tuple(
    fc.array(
      fc.tuple(
        fc.constantFrom(...GIVEN, ...SMALL, ...SURNAMES),
        fc.constantFrom(' ', ' ', ' ', ' ', ' ', ', '),
      ),
      { minLength: 1, maxLength: 6 },
    ),
    fc.nat(5),
  )
  .map(([parts, casing]) => {
    const name = parts.flat().slice(0, -1).join('');
    return [name.toUpperCase(), name.toLowerCase()][casing] ?? name;
  });

export const anySurname = fc
  .array(
    fc.tuple(
      fc.constantFrom('', '', '', 'O ', "O'", 'Ó ', 'Ní ', 'Uí ', 'Mac ', 'Mc', 'Nic ', 'van der ', 'de '),
      fc.constantFrom(...SURNAMES.filter((name) => /^[^'OMF]+$/.test(name))),
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map((halves) => halves.map((half) => half.join('')).join('-'));

const EXTRAS = words(
  'née (née Walsh) (Jnr) Jnr (Hons) FCCA MABC CJ Ph. D. Dr.Colm P.J.Hanley Lt-Col Mrs (Dr) Treasurer (Chair) c/o of and & ; / - | et al. ' +
    'she/her <a@b.org> a@b.org 🎉 12 Ltd Club Church N/A Xi Jinping "Bob" Sr Junior the REID/ANN',
);

/** What a name field may hold, in any order. */
export const anyField = fc
  .array(
    fc.tuple(
      fc.constantFrom(...GIVEN, ...SURNAMES, ...EXTRAS, ...EXTRAS),
      fc.constantFrom(' ', ' ', ' ', ' ', ' ', ', '),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => parts.flat().slice(0, -1).join(''));

export const anyText = fc.oneof(
  anyName,
  anyField,
  fc
    .array(fc.constantFrom(...DAMAGE, ...DAMAGE, ...GIVEN, ...SMALL, ...SURNAMES), {
      maxLength: 12,
      size: 'max',
    })
    .map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 30 }),
);
