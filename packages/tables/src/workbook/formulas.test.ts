import { expect, test } from 'vitest';
import { copyFormula, moveFormula } from './formulas.ts';

const scope = { sheetName: "Club's list", tableNames: ['People'], headerLine: 2 };

test.each([
  ['B5*$C5+SUM(D5:F5)', 'B9*$C9+SUM(D9:F9)'],
  ['LOG10(B5)&amp;"B5"&amp;&quot;B6&quot;', 'LOG10(B9)&amp;"B5"&amp;&quot;B6&quot;'],
  ["Rates!B5+'Q1 fees'!B6:B7+FY24!A5+$B$1", "Rates!B5+'Q1 fees'!B6:B7+FY24!A5+$B$1"],
  ["'Club''s list'!B5+COUNTIF(A:A,A5)", "'Club''s list'!B9+COUNTIF(A:A,A9)"],
  ['People[[#This Row],[Q1]]*SUM(Rates[Q1])', 'People[[#This Row],[Q1]]*SUM(Rates[Q1])'],
  ['B4+B5', undefined],
  ['SUM(B$5:B5)', undefined],
  ['SUM(B2:B5)', undefined],
  ['SUM(People[Fee])', undefined],
])('moved from line 5 to line 9, %s is %s', (formula, moved) =>
  expect(moveFormula(formula, 5, 9, scope)).toBe(moved),
);

test('a copied formula keeps what is fixed with $', () =>
  expect(copyFormula('Z2+$AB2+B$12+Rates!A1+"A1"', 3, 1)).toBe('AA5+$AB5+C$12+Rates!B4+"A1"'));
