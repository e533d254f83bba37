import { forenameInitials } from './initials.ts';
import { checkText } from './input.ts';
import type { Knowledge } from './lexicon/knowledge.ts';
import { leadsByCustom } from './natural-order.ts';
import { isFields, parseAny } from './parse/fields.ts';
import { chooseSpan } from './parse/parse.ts';
import { titleHas } from './parse/titles.ts';
import { trim } from './parse/trim.ts';
import { fieldBits } from './roles.ts';
import type { Name, NameStyle, ParsedName, ParseOptions } from './types.ts';

const GIVEN_TITLE = fieldBits('given-title');

const STYLES: Record<NameStyle, string> = {
  full: '{title} {given} {middle} {patronym} {surname} {suffix}',
  short: '{given} {surname}',
  formal: '{title} {surname}',
  sorting: '{surname}, {given} {middle} {patronym}',
  citation: '{surname}, {initials}',
};

const PARTS = [
  'title',
  'given',
  'middle',
  'patronym',
  'surname',
  'particle',
  'core',
  'suffix',
  'nickname',
  'birthSurname',
  'note',
  'initials',
] as const;
type Parts = Partial<Record<(typeof PARTS)[number], string>>;

/** A part of a template, or brackets or quotes that enclose some. */
const SLOT =
  /(\{\w*\}|\([^()]*\{[^()]*\)|\[[^[\]]*\{[^[\]]*\]|"[^"]*\{[^"]*"|“[^“”]*\{[^“”]*”|«[^«»]*\{[^«»]*»)/;

/** Sir Tom Reid is not Sir Reid, and a bare surname is not polite. */
function formalTemplate(knowledge: Knowledge, { title, surname }: ParsedName): string {
  const needsGiven = title === '' || surname === '' || titleHas(knowledge, title, GIVEN_TITLE);
  return needsGiven ? `{title} ${STYLES.short}` : STYLES.formal;
}

/** Mao Zedong keeps his order, and 王小明 stays one word. */
function inOwnOrder(knowledge: Knowledge, template: string, name: string, options?: ParseOptions): string {
  const trimmed = trim(knowledge, name);
  const span = chooseSpan(knowledge, trimmed, options);
  if (!leadsByCustom(knowledge, trimmed.words, span)) return template;
  const [surname, given] = trimmed.words.map(({ text }) => text);
  const gap = name.includes(`${surname}${given}`) ? '' : ' ';
  // The two syllables of Kim Jong Un are one given name.
  return template.replace(/\{given\}.*\{surname\}/, `{surname}${gap}{given} {middle}`);
}

function fillSlot(slot: string, parts: Parts): string {
  const inner = slot.slice(1, -1);
  if (!slot.startsWith('{')) {
    const filled = fill(inner, parts);
    return filled && slot.charAt(0) + filled + slot.slice(-1);
  }
  const part = PARTS.find((known) => known === inner);
  if (part) return parts[part] ?? '';
  throw new RangeError(`A name has no part ${slot}. Use ${PARTS.map((known) => `{${known}}`).join(', ')}.`);
}

/** An empty part takes its brackets with it. Of the separators between two filled parts, the first that is more than a space stays. */
function fill(template: string, parts: Parts): string {
  const [opening = '', ...rest] = template.split(SLOT);
  let text = '';
  let separators: string[] = [];
  let isLastFilled = false;
  for (let index = 0; index < rest.length; index += 2) {
    const value = fillSlot(rest[index] as string, parts);
    const after = rest[index + 1] as string;
    isLastFilled = value !== '';
    if (isLastFilled) {
      text +=
        (text ? (separators.find((mark) => mark.trim()) ?? separators.find(Boolean) ?? '') : '') + value;
      separators = [after];
    } else separators.push(after.replace(/^\./, ''));
  }
  const closing = rest.at(-1) ?? '';
  return text && opening + text + (isLastFilled || /\p{L}/u.test(closing) ? closing : '');
}

export function formatName(knowledge: Knowledge, name: Name, style: string, options?: ParseOptions): string {
  const isTemplate = typeof style === 'string' && /\{\w*\}/.test(style);
  if (!isTemplate && !Object.hasOwn(STYLES, style))
    throw new RangeError(
      `The style must be one of ${Object.keys(STYLES).join(', ')}, or a template such as "{surname}, {given}", not "${style}".`,
    );
  const parsed = parseAny(knowledge, name, options);
  const letters = forenameInitials(knowledge, `${parsed.given} ${parsed.middle} ${parsed.patronym}`);
  const parts = { ...parsed, initials: letters.map((letter) => `${letter}.`).join(' ') };
  if (isTemplate) return fill(style, parts);
  // A single name is filed under itself, whole.
  if (parsed.surname === '' && style === 'citation') return fill(STYLES.sorting, parts);
  const template = style === 'formal' ? formalTemplate(knowledge, parsed) : STYLES[style as NameStyle];
  return fill(isFields(name) ? template : inOwnOrder(knowledge, template, checkText(name), options), parts);
}
