// Of punctuation, no URL or form encoder changes the star or the dot.
const PLACEHOLDER = /\*secret\.(\w+)\*/g;
/** A shorter one may be in the data by chance, and masking it would change that data. */
const MIN_MASKED_LENGTH = 8;

/** Stands for an environment variable in a source's URL, headers or body, until the request is sent. */
export function secret(name: string): string {
  if (!/^[a-z_]\w*$/i.test(name))
    throw new Error('secret() takes the name of an environment variable, not its value.');
  return `*secret.${name}*`;
}

/** A character as it is, or escaped for a URL (once or twice), for JSON or for HTML. */
function spellings(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  const hex = (number: number, digits: number): string =>
    number
      .toString(16)
      .padStart(digits, '0')
      .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const code = character.charCodeAt(0);
  const bytes = [...Buffer.from(character)];
  const named = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;', ' ': '\\+' }[character];
  const forms = [
    bytes.map((byte) => `%(?:25)?${hex(byte, 2)}`).join(''),
    `\\\\u${hex(code, 4)}|&#0*${code};|&#x0*${hex(code, 1)};`,
    named,
    bytes.map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join(''),
    `\\\\?${character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')}`,
  ];
  return `(?:${forms.filter(Boolean).join('|')})`;
}

/** The secrets that one source declares. No others are ever filled in, whatever a page's links hold. */
export class Secrets {
  readonly #declared: Set<string>;
  readonly #known: { name: string; value: string; pattern: RegExp }[];

  constructor(declarations: readonly string[] = []) {
    this.#declared = new Set(
      Array.from(declarations.join(' ').matchAll(PLACEHOLDER), (match) => match[1] as string),
    );
    this.#known = [...this.#declared]
      .map((name) => ({ name, value: process.env[name]?.trim() ?? '' }))
      .filter(({ value }) => value !== '')
      .sort((a, b) => b.value.length - a.value.length)
      .map((one) => ({ ...one, pattern: new RegExp([...one.value].map(spellings).join(''), 'g') }));
  }

  get areDeclared(): boolean {
    return this.#declared.size > 0;
  }

  fill(text: string, encode: (value: string) => string = String): string {
    return text.replace(PLACEHOLDER, (placeholder, name) => {
      if (!this.#declared.has(name)) return placeholder;
      const value = this.#known.find((one) => one.name === name)?.value;
      if (value === undefined) throw new Error(`The secret ${name} is not set. Put it in the environment.`);
      return encode(value);
    });
  }

  mask(text: string): string {
    return this.#known.reduce((masked, { name, pattern }) => masked.replace(pattern, secret(name)), text);
  }

  maskBytes(bytes: Buffer): Buffer {
    return this.#known.length === 0 ? bytes : Buffer.from(this.mask(bytes.toString('latin1')), 'latin1');
  }

  isIn(text: string): boolean {
    return this.#known.some(({ pattern }) => text.search(pattern) >= 0);
  }

  /** The names that were masked in a text that is about to be stored. Fails where masking will not do. */
  maskedIn(text: string): string[] {
    const masked = this.#known.filter(({ name }) => text.includes(secret(name)));
    const unsafe = masked.some(({ value }) => value.length < MIN_MASKED_LENGTH);
    if (unsafe || this.isIn(text.replace(PLACEHOLDER, '')))
      throw new Error(
        'The answer repeats a secret, which cannot be masked safely. Leave that part out with `keep`.',
      );
    return masked.map(({ name }) => name);
  }
}
