import { foldKey } from '@litesets/clean';
import { reject, type Verdict } from 'litesets';
import { Attestations } from './attestations.ts';
import { MODEL_LABELLED } from './sources.ts';
import { fadasIn, type Spelling } from './spelling.ts';

export interface Surname extends Spelling {
  sources: string[];
}

export interface Link {
  irish: string;
  english: string;
  usual: boolean;
  sources: string[];
}

const idOf = ({ language, surname }: Spelling): string => `${language} ${foldKey(surname)}`;

/** Merges the surnames of all sources. The result does not depend on the order in which they arrive. */
export class SurnameRegister {
  readonly #lookAlikes: ReadonlySet<string>;
  readonly #spellings = new Map<string, Spelling & { isCurated: boolean }>();
  readonly #mentioned = new Map<string, Spelling>();
  readonly #sources = new Attestations();
  readonly #links = new Attestations();
  readonly #usualLinks = new Attestations();

  constructor(lookAlikes: ReadonlySet<string>) {
    this.#lookAlikes = lookAlikes;
  }

  add(spelling: Spelling | undefined, source: string): Verdict {
    if (!spelling) return reject('not shaped like a surname');
    const mayLookAlike = spelling.language === 'en' || spelling.particle === '';
    if (mayLookAlike && this.#lookAlikes.has(foldKey(spelling.surname)))
      return reject('a look-alike that is not Gaelic');
    const id = idOf(spelling);
    const { surname, particle, language } = spelling;
    const next = { surname, particle, language, isCurated: source === MODEL_LABELLED };
    const held = this.#spellings.get(id) ?? next;
    // The curated lists know the usual capitals; after them, the spelling that says most wins.
    const order =
      Number(next.isCurated) - Number(held.isCurated) ||
      next.particle.length - held.particle.length ||
      fadasIn(next.surname) - fadasIn(held.surname) ||
      Number(next.surname <= held.surname);
    if (order > 0) this.#spellings.set(id, next);
    this.#sources.add(id, source);
    return 'keep';
  }

  has(spelling: Spelling): boolean {
    return this.#spellings.has(idOf(spelling));
  }

  hasEnglish(key: string): boolean {
    return this.#spellings.has(`en ${key}`);
  }

  /** As the register spells it, which may show a prefix that this spelling hides. */
  usualSpelling(spelling: Spelling): Spelling {
    return this.#spellings.get(idOf(spelling)) ?? spelling;
  }

  /** Lets a name that is not known as Gaelic be linked to one that is. */
  mention(spelling: Spelling): void {
    this.#mentioned.set(idOf(spelling), spelling);
  }

  /** Counts a source that has the letters of a listed name, but cannot show that it is Gaelic or may add none. */
  attest(key: string, source: string, language: Spelling['language'] = 'en'): boolean {
    const isListed = this.#spellings.has(`${language} ${key}`);
    if (isListed) this.#sources.add(`${language} ${key}`, source);
    return isListed;
  }

  link(irish: Spelling, english: Spelling, isUsual: boolean, source: string): void {
    const id = `${idOf(irish)}\t${idOf(english)}`;
    this.#links.add(id, source);
    if (isUsual) this.#usualLinks.add(id, source);
  }

  surnames(): Surname[] {
    // A one-word Irish form may be spelt just as the English one, and is then one row.
    const bySurname = new Map<string, Surname>();
    for (const [id, { surname, particle, language }] of [...this.#spellings].sort(([a], [b]) =>
      a < b ? -1 : 1,
    )) {
      const held = bySurname.get(surname);
      const sources = [...new Set([...(held?.sources ?? []), ...this.#sources.sourcesOf(id)])].sort();
      bySurname.set(surname, { surname, particle, language, ...held, sources });
    }
    return [...bySurname.values()];
  }

  /** A public source's usual form counts only for a name that the curated list has none for, so that a capture changes no answer. */
  links(): Record<'translations' | 'equivalents', Link[]> {
    const isCuratedChoice = (id: string): boolean => this.#usualLinks.sourcesOf(id).includes(MODEL_LABELLED);
    const decided = new Set(
      [...this.#usualLinks.keys()].filter(isCuratedChoice).map((id) => id.split('\t')[1]),
    );
    const english = new Set(
      this.surnames().flatMap(({ surname, language }) => (language === 'en' ? surname : [])),
    );
    const links: Record<'translations' | 'equivalents', Link[]> = { translations: [], equivalents: [] };
    for (const id of this.#links.keys()) {
      const [irishId = '', englishId = ''] = id.split('\t');
      const [from, to] = [irishId, englishId].map(
        (end) => this.#spellings.get(end) ?? this.#mentioned.get(end),
      );
      if (!from || !to || english.has(from.surname) || from.surname === to.surname) continue;
      const usual = decided.has(englishId) ? isCuratedChoice(id) : this.#usualLinks.has(id);
      links[this.has(from) && this.has(to) ? 'translations' : 'equivalents'].push({
        irish: from.surname,
        english: to.surname,
        usual,
        sources: this.#links.sourcesOf(id),
      });
    }
    return links;
  }
}
