import { foldKey } from '@litesets/clean';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyName } from '../../../../test/support/arbitraries.ts';
import { names } from '../../../../test/support/names.ts';

const { tidyName, tidyParts, formatName } = names;

test.each([
  ['Sean Osullivan', "Sean O'Sullivan"],
  ['Sean O Neill', "Sean O'Neill"],
  ['SMITH-OBRIEN, MARY', "Mary Smith-O'Brien"],
  ['Mary Smith-O Brien', "Mary Smith-O'Brien"],
  ['john mac donald', 'John MacDonald'],
  ['Mary Mac carthy', 'Mary MacCarthy'],
  ['John Mc. Carthy', 'John McCarthy'],
  ['MARIA DSOUZA', "Maria D'Souza"],
  ['SEAN OSUILLEABHAIN', 'Sean O Suilleabhain'],
  ["O' BRIEN, MR JOHN J., JR.", "Mr John J. O'Brien Jr."],
  ['TIERNEY, ORLA (NEE O BRIEN)', "Orla Tierney (nee O'Brien)"],
  ['Tierney, Colm (Treasurer)', 'Colm Tierney (Treasurer)'],
  ['TIERNEY, PATRICK "PADDY"', 'Patrick "Paddy" Tierney'],
  ['Kavanagh, Mr', 'Mr Kavanagh'],
  ['Hanley CJ', 'CJ Hanley'],
  ['OKA Kenji', 'Kenji Oka'],
  ['MAO Zedong', 'Mao Zedong'],
  ['JOHN OBRIEN AND MARY MC GRATH', "John O'Brien and Mary McGrath"],
  ['ACME WIDGETS LTD', 'Acme Widgets Ltd'],
  ["Luca Dell' Orto", "Luca Dell'Orto"],
  ['PAK Anna Maria', 'Anna Maria Pak'],
  ['JOHN DALTON', 'John Dalton'],
  ['MAC MILLER', 'Mac Miller'],
  [{ title: 'MRS', given: 'MARY JO', surname: 'O BRIEN' }, "Mrs Mary Jo O'Brien"],
])('tidies %j', (name, tidied) => expect(tidyName(name)).toBe(tidied));

test.each([
  'Seán O Néill',
  'Sean Mac Suibhne',
  'Seán Mac Giolla Bhríde',
  'John O. Brien',
  'John D Souza',
  'Oshea Jackson',
  'Ian Macdonald',
  'Kim Jong-un',
  'Wei Lv',
  'Pau Roca i Serra',
  'N/A',
  '王小明',
])('leaves %s as it is', (name) => expect(tidyName(name)).toBe(name));

test('each part stays in its own box', () => {
  const parts = { given: 'AL', middle: 'j', particle: 'VAN DER', surname: 'HEIDE', suffix: 'PHD' };
  expect(tidyParts(parts)).toMatchObject({
    given: 'Al',
    middle: 'J',
    particle: 'van der',
    surname: 'Heide',
    suffix: 'PhD',
  });
});

test('no letter is lost or added', () => {
  const letters = (text) => [...foldKey(text)].sort().join('');
  fc.assert(fc.property(anyName, (name) => letters(tidyName(name)) === letters(names.properCase(name))));
});

test.each([
  ['Ann Breen', '{title}. {given} "{nickname}" {surname}, {suffix}', 'Ann Breen'],
  ['Ann Breen', '{surname} ({given} {middle})', 'Breen (Ann)'],
  ['Breen', '{surname} ({given} {middle})', 'Breen'],
  ['Ann Breen', '{surname} (née {birthSurname}), {given}', 'Breen, Ann'],
  ['Ann Breen née Reid', '{surname} (née {birthSurname}), {given}', 'Breen (née Reid), Ann'],
  ['Dr Ann Breen', 'Dear {title} {surname},', 'Dear Dr Breen,'],
  ['Ann $& Breen', '{middle}', '$&'],
  ['Ann Breen', 'formal', 'Ann Breen'],
  ['Sir Tom Reid', 'formal', 'Sir Tom Reid'],
  ['ANN BREEN', 'sorting', 'BREEN, ANN'],
  ['Kim Jong Un', 'short', 'Kim Jong Un'],
  ['王小明', 'full', '王小明'],
  ['Nuala', 'citation', 'Nuala'],
])('formats %s as %s', (name, style, text) => expect(formatName(name, style)).toBe(text));

test('a wrong style or part is named, with the choices', () => {
  expect(() => formatName('Tom Reid', 'long')).toThrow(/one of full, short/);
  expect(() => formatName('Tom Reid', '{first}')).toThrow(/no part \{first\}. Use \{title\}/);
});
