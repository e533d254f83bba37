const COMBINING_MARKS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    dot: '\u0307',
    uml: '\u0308',
    ring: '\u030a',
    caron: '\u030c',
    cedil: '\u0327',
    ogon: '\u0328',
  }),
);

// The entities that occur in names. A full HTML table would outweigh the rest of the library.
// biome-ignore format: a table
const NAMED_ENTITIES = new Map(Object.entries({
  amp: '&', apos: "'", quot: '"', lt: '<', gt: '>', nbsp: ' ', ensp: ' ', emsp: ' ', thinsp: ' ', shy: '',
  lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', prime: '′', acute: '´', grave: '`', ndash: '–', mdash: '—',
  szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø', eth: 'ð', ETH: 'Ð',
  thorn: 'þ', THORN: 'Þ', lstrok: 'ł', Lstrok: 'Ł', dstrok: 'đ', Dstrok: 'Đ', zwnj: '\u200c', zwj: '\u200d',
  lrm: '', rlm: '', Acirc: 'Â', euro: '€', trade: '™',
}));

const ENTITY = /&(?:amp;|#0{0,4}38;|#x0{0,4}26;){0,200}(?:#(\d{1,7});?|#x([\da-f]{1,6});|([a-z]{2,8});)/gi;
const CODE_ESCAPE = /\\{1,8}(?:u([\da-fA-F]{4})|x([\da-fA-F]{2}))|%(27|20)/g;
const ESCAPED_QUOTE = /(?<!\\)\\+(?=['"‘’])/g;

function fromCodePoint(code: number): string | undefined {
  // Pages write &#146; for the windows-1252 byte, and browsers honour that.
  if (code === 145 || code === 146) return "'";
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function fromEntityName(name: string): string | undefined {
  const mark = COMBINING_MARKS.get(name.slice(1).toLowerCase());
  if (mark) return name.charAt(0) + mark;
  return NAMED_ENTITIES.get(name) ?? NAMED_ENTITIES.get(name.toLowerCase());
}

/** Undoes HTML entities (also doubled ones), backslash escapes and the URL escapes of a space and an apostrophe. */
export function decodeEscapes(text: string): string {
  return text
    .replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
      if (name) return fromEntityName(name) ?? entity;
      return fromCodePoint(decimal ? Number(decimal) : Number(`0x${hex}`)) ?? entity;
    })
    .replace(
      CODE_ESCAPE,
      (written, unit?: string, byte?: string, url?: string) =>
        fromCodePoint(Number(`0x${unit ?? byte ?? url}`)) ?? written,
    )
    .replace(ESCAPED_QUOTE, '');
}
