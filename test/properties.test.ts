import { foldKey, repairText } from '@litesets/clean';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import * as names from 'irish-surnames';
import * as portable from 'irish-surnames/portable';
import { expect, test } from 'vitest';
import { sqliteLexicon } from '../packages/irish-surnames/src/sqlite-lexicon.ts';
import { Knowledge } from '../packages/names/src/lexicon/knowledge.ts';
import { parseInStages } from '../packages/names/src/parse/parse.ts';
import { openDatabase } from '../packages/read/src/index.ts';
import { anyName, anySurname, anyText } from './support/arbitraries.ts';

const holds = (name, ...property) => test(name, () => fc.assert(fc.property(...property)));
const ONE_NAME = Object.keys(portable).filter(
  (name) =>
    ![
      'KEY_VERSION',
      'createNameIndex',
      'matchNames',
      'registerSqlFunctions',
      'sortNames',
      'suggest',
    ].includes(name),
);

holds('the normaliser and its keys are idempotent', anyText, (text) => {
  const repaired = repairText(text);
  expect(repairText(repaired)).toBe(repaired);
  expect(foldKey(foldKey(repaired))).toBe(foldKey(repaired));
});

holds(
  'no word is lost or invented, in any reading',
  anyText,
  fc.constantFrom(undefined, 'given-first', 'surname-first'),
  (text, order) => {
    const wordsOf = (whole) => (whole.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).sort();
    const readings = names.segmentations(text, { order });
    for (const { reason, particle, core, ...parts } of readings) {
      expect(wordsOf(Object.values(parts).join(' '))).toEqual(wordsOf(repairText(text)));
      expect(foldKey(particle + core)).toBe(foldKey(parts.surname));
      expect(reason).not.toBe('');
    }
    expect(readings[0]).toMatchObject(names.parseName(text, { order }));
  },
);

const knowledge = new Knowledge(
  sqliteLexicon(names.datasetPath, () => openDatabase({ path: names.datasetPath })),
);
const ordinaryWord = fc.constantFrom(
  ..."Dr. MS Ann ANN ann J J. j. O O. O' É Éa ÉA José JOSÉ Jr. III Ma Soto SOTO Martín García Zed ZED KG Ng O'Shea McCabe Petrovich Sokolov Pavel a.b D.R. St. ß Æ'".split(
    ' ',
  ),
);

holds(
  'the shortcut gives the answers of the stages',
  fc.oneof(
    anyText,
    fc.array(ordinaryWord, { maxLength: 5 }).map((words) => words.join(' ')),
  ),
  (text) => {
    expect(names.parseName(text)).toEqual(parseInStages(knowledge, text));
  },
);

holds('every function answers any text, and the same in both entries', anyText, (text) => {
  for (const name of ONE_NAME) expect(portable[name](text)).toEqual(names[name](text));
});

holds('recasing changes nothing but case', anyName, (name) => {
  for (const recase of [names.properCase, names.upperCase])
    expect(recase(name).toUpperCase()).toBe(name.toUpperCase());
});

const orderKeys = new Database(':memory:')
  .prepare('SELECT key FROM json_each(?) ORDER BY value, key')
  .pluck();

holds(
  'sortNames is the order in which a database returns the keys',
  fc.array(anyText, { maxLength: 6 }),
  fc.constantFrom('core', 'library', 'as-written'),
  (list, convention) => {
    const keys = JSON.stringify(list.map((name) => names.sortKey(name, { convention })));
    const positions = orderKeys.all(keys);
    expect(names.sortNames(list, { convention })).toEqual(positions.map((position) => list[position]));
  },
);

holds('matching is symmetric, and a name finds itself', anyName, anyName, (a, b) => {
  expect(names.matchNames(a, b).outcome).toBe(names.matchNames(b, a).outcome);
  expect(names.matchNames(a, a).outcome).toBe('exact');
  expect(names.createNameIndex([a]).search(a)).toHaveLength(1);
});

holds('keys are symmetric, and find all that matches', anySurname, anySurname, (...surnames) => {
  const [a, b] = surnames.map((surname) => ({ given: 'Ann', surname }));
  const finds = (query, stored) =>
    names.queryKeys(query).some((key) => names.searchKeys(stored).includes(key));
  expect(finds(a, b)).toBe(finds(b, a));
  if (names.matchNames(a, b).outcome !== 'different') expect(finds(a, b)).toBe(true);
});
