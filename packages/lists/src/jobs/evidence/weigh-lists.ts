import {
  type EvidenceMatching,
  listed,
  matchByEvidence,
  type Names,
  type PersonRecord,
} from '@litesets/match';
import type { Row } from '@litesets/tables';
import type { Reporter } from '../../job.ts';
import type { MatchOptions, ReviewPair } from '../match-options.ts';
import { counted, noteLargeBlocks } from '../notes.ts';
import type { Records } from '../records.ts';
import type { StoredList } from '../stored-list.ts';
import type { Within } from '../within.ts';
import { asReviewed, findDecisions } from './decisions.ts';
import { fieldReader } from './field-keys.ts';
import { noteEvidence } from './field-notes.ts';
import { canTellAnything, fieldsOf, ignoredIn, otherColumns } from './fields.ts';

const sideOf = ({ side }: PersonRecord): number => Number(side === 'right');

export const rowOf = (lists: StoredList[], record: PersonRecord): Row =>
  (lists[sideOf(record)] as StoredList).rows.get(record.rows[0] as number);

/** Matches the records of one list or two by every column that helps, and says which those are. */
export function weighLists(
  names: Names,
  lists: StoredList[],
  withins: Within[],
  { all, matcher }: Records,
  options: MatchOptions,
  reporter: Reporter,
): EvidenceMatching {
  const columns = lists.map((list, side) =>
    otherColumns(names, list, [
      ...ignoredIn(list, options.ignore ?? []),
      ...(withins[side]?.positions ?? []),
    ]),
  );
  const fields = fieldsOf(columns).filter((field) => canTellAnything(field, lists));
  noteEvidence(fields, columns, reporter);
  const readers = fields.map((field) => fieldReader(names, field, lists, options.dates, reporter));
  const keysOf = (record: PersonRecord): string[][] => {
    const row = rowOf(lists, record);
    return readers.map((read) => read(row, sideOf(record)));
  };
  const decisions = findDecisions(names, matcher, lists, all, options.decisions ?? [], reporter);
  const matching = matchByEvidence(
    names,
    matcher,
    { records: all, fields, keysOf, decisions },
    (...progress) => reporter.progress(...progress),
  );
  noteLargeBlocks(matching.crowded, reporter);
  if (!matching.keepsRelativesApart)
    reporter.note(
      'Many rows in this list agree in everything but the given name, and hardly any look like relatives. Such rows are taken for one person with a wrong name, not for twins.',
      { code: 'given-names-distrusted' },
    );
  return matching;
}

/** A decision that two rows are the same gives way to one that keeps their groups apart. */
export function noteConflicts(list: StoredList, matching: EvidenceMatching, reporter: Reporter): void {
  const lines = matching
    .overruledDecisions()
    .map(({ a, b }): [number, number] => [rowOf([list], a).line, rowOf([list], b).line]);
  if (lines.length > 0)
    reporter.note(
      `Some decisions contradict each other, so these lines were not joined though they are marked the same: ${lines.map(listed).join('; ')}.`,
      { code: 'decisions-conflict', lines },
    );
}

/** The doubtful pairs, and after them the decisions so far, so that one file can hold both. */
export function pairsForReview(
  lists: StoredList[],
  matching: EvidenceMatching,
  doubtful: [PersonRecord, PersonRecord][],
  options: MatchOptions,
  reporter: Reporter,
): ReviewPair[] {
  const count = doubtful.length;
  if (count > 0)
    reporter.note(
      `${counted(count, 'pair')} of rows may be one person, but the evidence is too weak to join them. ${
        options.keepForReview
          ? 'In the review file, write same or different under "decision", and then run again with --decisions FILE.'
          : 'To list them for a person to decide, add --review FILE.'
      }`,
      { code: 'doubtful-pairs', count },
    );
  if (!options.keepForReview) return [];
  const reviewed = (record: PersonRecord): ReviewPair['left'] =>
    asReviewed(lists[sideOf(record)] as StoredList, rowOf(lists, record));
  return [
    ...doubtful.map(([a, b]): ReviewPair => {
      const { score, reason } = matching.explainDoubt(a, b);
      return { decision: '', score, reason, left: reviewed(a), right: reviewed(b) };
    }),
    ...(options.decisions ?? []).filter(({ decision }) => decision !== ''),
  ];
}
