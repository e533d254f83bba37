/*
 * Respells a key as it sounds. Capitals keep their values, and a small letter is one sound:
 * c as in church, s as in shoe, t for th, g for the guttural of Gallagher and Loughlin, v for Irish bh and
 * mh, y for the ending of Kelly. Stored keys are made from these, so a rule may not be changed.
 */
type Rule = readonly [pattern: RegExp, sound: string];

const ENGLISH: readonly Rule[] = [
  [/^(?:K(?=N)|W(?=R)|P(?=S))|(?<=M)B(?=E?S?$)/g, ''],
  [/(?<=.{3}[OE])FF$/g, 'V'],
  [/PH/g, 'F'],
  [/(?<=^|[^AEIOU])WH|(?<=^W)H/g, 'W'],
  [/SHCH|SCH|SH|ZH|SZ|(?<=.)[ST]I(?=ON)/g, 's'],
  [/T?CH(?=[LR])|CK|CQU?|QU(?=E?$)/g, 'K'],
  [/TCH|CZ/g, 'J'],
  [/CH/g, 'c'],
  [/TH/g, 't'],
  [/^GH/g, 'G'],
  [/GH|KH/g, 'g'],
  [/DG|DJ|DZ/g, 'J'],
  [/(?<=[AEIOU])H(?![AEIOUY])|(?<=^[BDJR])H/g, ''],
  [/QU/g, 'KW'],
  [/S?C(?=[EIY])/g, 'S'],
  [/T?Z|TS(?!$)/g, 'Z'],
  [/[CQ]/g, 'K'],
  [/X/g, 'KS'],
  [/(?<=[AEIOUY].*[^AEIOU])(?:[AE]?Y|IE|EE|I[IYJ]?|Y[IYJ]|EA)$/g, 'y'],
  [/(?<=.)Y|^Y(?![AEIOU])/g, 'I'],
  [/(?<=[AEO])W(?![AIOU])/g, 'U'],
  [/(?<=[^AEIOULR])([LR])E(?=S?$)(?<=[AEIOU].*..)/g, 'E$1'],
  // A silent e lengthens the vowel of a short name: Miles is not Mills.
  [/(?<=^[^AEIOU]*[AIOU])([^AEIOU])E(?=S?$)/g, 'e$1'],
  [/(?<=[AEIOU].*)(?<!E)E(?=S?$)/g, ''],
  [/EE/g, 'EA'],
  [/e/g, 'E'],
  [/OO/g, 'U'],
  [/(.)\1+/g, '$1'],
];

const IRISH: readonly Rule[] = [
  [/FH/g, ''],
  [/^[ST]H/g, 'H'],
  [/^TS/g, 'T'],
  [/^[DG]H/g, 'G'],
  [/^CH/g, 'K'],
  [/PH/g, 'F'],
  [/^MAO?I?L/g, 'MUL'],
  [/(?<=[AEIOU].*[^AEIOU])(?:[AEOU]*I(?:[DG]HE?)?|[AEIOU]*[DG]H[AE])$/g, 'y'],
  [/(?<=[AEIOU])[DG]H$/g, ''],
  [/[BM]H/g, 'v'],
  [/[CDG]H/g, 'g'],
  [/TH/g, 't'],
  [/SH/g, 'H'],
  [/C/g, 'K'],
  [/S(?=[EI])|(?<=I)S(?![KT])/g, 's'],
  // The vowels that only show how a consonant is said.
  [/AOI?|EI|IAI?|AE/g, 'E'],
  [/E?AI?/g, 'A'],
  [/E?OI?/g, 'O'],
  [/I?UA?I?/g, 'U'],
  [/IO/g, 'I'],
  [/(.)\1+/g, '$1'],
];

const respell = (rules: readonly Rule[], key: string): string =>
  rules.reduce((text, [pattern, sound]) => text.replace(pattern, sound), key);

/** For English and anglicised spellings, and for want of better any other. */
export const englishSound = (key: string): string => respell(ENGLISH, key);
export const irishSound = (key: string): string => respell(IRISH, key);

/** What a sound adds to an outline, where that is not itself. One that clerks heard in several ways has several. */
// biome-ignore format: a table
const OUTLINED: Readonly<Record<string, readonly string[]>> = {
  A: [''], E: [''], I: [''], O: [''], U: [''], Y: [''], y: [''], H: [''], W: [''],
  G: ['K'], D: ['T'], P: ['B'], M: ['N'], s: ['S'], Z: ['S'],
  V: ['F', ''], v: ['F', ''], g: ['', 'K'], t: ['T', ''], c: ['K', 'S', ''], J: ['K', 'S', ''],
};
const MOST_OUTLINES = 6;

/** The consonants that survive mishearing. Two sounds are compared only if they share an outline. */
export function outlines(sound: string): string[] {
  // Collins is Collin, and Gartland Gartlan.
  const letters = sound.replace(/(?<=...)(?:(?<=[LNR])[DT]S?|(?<=N)G|S)$/, '');
  let all = [''];
  for (const letter of letters) {
    const ways = OUTLINED[letter] ?? [letter];
    const next: string[] = [];
    // A name that opens with a vowel or a breath keeps a mark of it, which parts Allen from Lane.
    for (const way of all.length * ways.length > MOST_OUTLINES ? ways.slice(0, 1) : ways)
      for (const start of all)
        next.push(start === '' ? way || 'A' : start.endsWith(way) ? start : start + way);
    all = next;
  }
  if (sound.length > 3 && sound.endsWith('S')) all.push(...all.map((outline) => outline.replace(/S?$/, 'S')));
  return all.length > 1 ? [...new Set(all)] : [all[0] as string];
}

export const sharesOutline = (a: { outlines: string[] }, b: { outlines: string[] }): boolean =>
  a.outlines.some((outline) => b.outlines.includes(outline));
