import { formsOf } from '@litesets/names/irish-grammar';
import { hasFada } from '@litesets/names/letters';
import { type Entry, entriesBySurname, equivalentEntries } from '@litesets/names/lexicon/entries';
import { irishPrefixes, type Knowledge, NEEDS_MARK } from '@litesets/names/lexicon/knowledge';
import { scottishForms } from '@litesets/names/lexicon/scottish';
import { type PartKeys, spellingKey, surnameKeys } from './surname-keys.ts';

type Links = Map<string, Set<string>>;

export interface TranslationKeys {
  /** From an Irish family key to the keys of its English forms. */
  toEnglish: Links;
  /** The same from each spelling of an Irish name that has no family key: one of several parts, or not known as Irish. */
  spellingToEnglish: Links;
  /** From the key of a Scottish Gaelic surname to those of its English forms. */
  fromScottish: Links;
  /** Between the keys of either language, both ways. */
  linked: Links;
}

function link(links: Links, from: string, to: string): void {
  links.set(from, (links.get(from) ?? new Set<string>()).add(to));
}

/** English drops and resumes the prefix freely: Ó Dúill is Doyle and also O'Doyle. */
function englishKeys(knowledge: Knowledge, { translations }: Entry, irishFamily = ''): string[] {
  return translations
    .flatMap(({ surname }) => surnameKeys(knowledge, surname).parts)
    .flatMap(({ key, cores }) => [
      key,
      cores[0] ?? (knowledge.spelling(irishFamily + key) ? irishFamily + key : key),
    ]);
}

export function translationKeys(knowledge: Knowledge): TranslationKeys {
  const keys: TranslationKeys = {
    toEnglish: new Map(),
    spellingToEnglish: new Map(),
    fromScottish: new Map(),
    linked: new Map(),
  };
  const entries = [entriesBySurname, equivalentEntries].flatMap((list) => [
    ...knowledge.index(list).values(),
  ]);
  for (const entry of entries.filter(({ isIrish }) => isIrish)) {
    const { parts, whole } = surnameKeys(knowledge, entry.surname);
    const [head] = parts;
    if (!head) continue;
    const hasFamily = parts.length === 1 && entry.isKnown;
    const irishKeys = hasFamily
      ? [head.family]
      : Object.values(formsOf(knowledge.index(irishPrefixes), entry.surname)).map(
          (form) => surnameKeys(knowledge, form).whole,
        );
    for (const english of englishKeys(knowledge, entry, head.part.irishFamily)) {
      for (const irish of irishKeys)
        link(hasFamily ? keys.toEnglish : keys.spellingToEnglish, irish, english);
      for (const irish of [...irishKeys, whole]) {
        link(keys.linked, english, irish);
        link(keys.linked, irish, english);
      }
    }
  }
  for (const [gaelic, forms] of knowledge.index(scottishForms))
    for (const [scottish, english] of forms.map(
      (form) => [spellingKey(gaelic), spellingKey(form)] as const,
    )) {
      link(keys.fromScottish, scottish, english);
      link(keys.linked, scottish, english);
      link(keys.linked, english, scottish);
    }
  return keys;
}

/** A name that is Irish too is left to `isTranslation`. */
export const isScottishForm = (knowledge: Knowledge, gaelic: PartKeys, english: PartKeys): boolean =>
  (knowledge.index(translationKeys).fromScottish.get(gaelic.key)?.has(english.key) ?? false) &&
  !isTranslation(knowledge, [gaelic], [english]);

function translates(knowledge: Knowledge, irish: PartKeys[], english: PartKeys[]): boolean {
  const [[head], [target]] = [irish, english];
  if (!head || !target || english.length > 1) return false;
  // Mackey, which is English for an Ó name, has the key of McKey.
  if (head.part.irishFamily === 'O' && target.cores.length > 0 && target.key.startsWith('MAC')) return false;
  const { toEnglish, spellingToEnglish } = knowledge.index(translationKeys);
  const whole = irish.length === 1 ? head.key : irish.map(({ key }) => key).join('');
  if (spellingToEnglish.get(whole)?.has(target.key)) return true;
  if (irish.length > 1 || !head.isIrish || !toEnglish.get(head.family)?.has(target.key)) return false;
  // Without its fada, a short Irish word is more likely some other name.
  return head.cores.length > 0 || hasFada(head.part.core) || !(knowledge.spelling(head.key) & NEEDS_MARK);
}

/** Whether one surname is an Irish form of the other. Links never chain, so no Ó finds a Mac by them. */
export function isTranslation(knowledge: Knowledge, a: PartKeys[], b: PartKeys[]): boolean {
  return translates(knowledge, a, b) || translates(knowledge, b, a);
}
