import { matchNames, type Name, parseName, parseSurname } from 'irish-surnames';
import { doubleMetaphone, jaroWinkler } from './peers.ts';

type Row = Record<string, string>;
type Matches = (a: Name, b: Name) => boolean;

/** The whole range, so that the best one cannot lie beyond it. */
const THRESHOLDS = Array.from({ length: 51 }, (_, step) => step / 50);

const letters = (text: string): string =>
  text
    .normalize('NFD')
    .toUpperCase()
    .replace(/[^A-Z]/g, '');

/** The peers compare words, so they get our parse: the first given name, if any, and the core. */
const partsOf = (name: Name): string[] =>
  (typeof name === 'string'
    ? [parseName(name).given, parseName(name).core]
    : [parseSurname(name.surname).core]
  ).map(letters);

const byPart =
  (agree: (a: string, b: string) => boolean): Matches =>
  (a, b) => {
    const others = partsOf(b);
    return partsOf(a).every((part, index) => agree(part, others[index] ?? ''));
  };

function measure(library: string, rows: Row[], matches: (row: Row) => boolean): Row {
  const found = rows.filter(matches);
  const right = found.filter(({ same }) => same === '1').length;
  const all = rows.filter(({ same }) => same === '1').length;
  const percent = (part: number, whole: number): string => ((100 * part) / (whole || 1)).toFixed(1);
  return {
    library,
    pairs: String(rows.length),
    precision: percent(right, found.length),
    recall: percent(right, all),
    F1: percent(2 * right, found.length + all),
  };
}

/** A file in which most names have no given name is read as pairs of surnames. */
export function scorePairs(rows: Row[], showMisses: boolean): Row[] {
  const areSurnames =
    rows.filter(({ a = '' }) => !a.includes(' ') || parseName(a).given === '').length > rows.length / 2;
  const toName = (text = ''): Name => (areSurnames ? { surname: text } : text);
  const run = (library: string, matches: Matches): Row =>
    measure(library, rows, ({ a, b }) => matches(toName(a), toName(b)));
  for (const row of showMisses ? rows : []) {
    const { outcome, reasons } = matchNames(toName(row.a), toName(row.b), { fuzzy: true });
    if ((outcome === 'different') === (row.same === '1'))
      console.error(`${Object.values(row).join(' | ')} => ${outcome}: ${reasons.join('; ')}`);
  }
  const bestJaroWinkler = THRESHOLDS.map((least) =>
    run(
      `Jaro-Winkler, at its best threshold (${least})`,
      byPart((a, b) => jaroWinkler(a, b) >= least),
    ),
  ).reduce((best, next) => (Number(next.F1) > Number(best.F1) ? next : best));
  return [
    run('irish-surnames, fuzzy', (a, b) => matchNames(a, b, { fuzzy: true }).outcome !== 'different'),
    run('irish-surnames, strict', (a, b) => matchNames(a, b).outcome !== 'different'),
    run(
      'Double Metaphone',
      byPart((a, b) => doubleMetaphone(a).some((code) => doubleMetaphone(b).includes(code))),
    ),
    bestJaroWinkler,
  ];
}
