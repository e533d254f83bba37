import { foldKey } from '@litesets/clean';
import { coreOf, type Spelling } from './spelling.ts';

/** Ó Néill and Mac Néill descend from one forename, and are different families. */
type Family = 'O' | 'Mac' | undefined;

/** A name of a cluster, with the family that it belongs to where that shows. */
export interface Member extends Spelling {
  family: Family;
  isMain: boolean;
}

function familyOfPrefix({ particle }: Spelling): Family {
  if (/^(?:O|Ó|Ua)$/.test(particle)) return 'O';
  return /^(?:Mc|Ma[cg])/.test(particle) ? 'Mac' : undefined;
}

/** A name without a prefix takes the family of its twin: Flynn beside O'Flynn, Magee beside McGee. */
export function familyOf(name: Spelling, cluster: Spelling[]): Family {
  if (name.particle !== '') return familyOfPrefix(name);
  const key = foldKey(name.surname);
  const twins = cluster.filter(
    (other) =>
      other.language === 'en' && [key, key.replace(/^MA(?=[CG])/, '')].includes(foldKey(coreOf(other))),
  );
  const [family, another] = new Set(twins.flatMap((twin) => familyOfPrefix(twin) ?? []));
  return another ? undefined : family;
}

const mayBeKin = (a: Member, b: Member): boolean => !a.family || !b.family || a.family === b.family;

/** Each Irish form of a cluster with each of its English ones. No pair joins an Ó to a Mac. */
export function translationPairs(irish: Member[], english: Member[]): [Member, Member][] {
  const isAlone = (name: Member, others: Member[]): boolean => !others.some((other) => mayBeKin(name, other));
  return irish.flatMap((from) =>
    english
      // Mac Ceallaigh has no English form but Kelly, although O'Kelly claims that for the Ó.
      .filter(
        (to) => mayBeKin(from, to) || (to.particle === '' && (isAlone(from, english) || isAlone(to, irish))),
      )
      .map((to): [Member, Member] => [from, to]),
  );
}

/** The English forms that belong to one family. Where a cluster has two, the family of each must be beyond doubt. */
export function kinPairs(irish: Member[], english: Member[]): [Member, Member][] {
  const isMixed = new Set([...irish, ...english].flatMap(({ family }) => family ?? [])).size > 1;
  // Lennon is from an Ó, and Glennon from a Mac.
  const areKin = (a: Member, b: Member): boolean =>
    !isMixed || (a.family === b.family && (a.family !== undefined || a.surname[0] === b.surname[0]));
  return english.flatMap((name, index) =>
    english
      .slice(index + 1)
      .flatMap((other): [Member, Member][] => (areKin(name, other) ? [[name, other]] : [])),
  );
}
