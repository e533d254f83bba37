import { expect, test } from 'vitest';
import { foldKey, repairText } from './index.ts';

const LOOK_ALIKES =
  '0060 00B4 02B9 02BB 02BC 02BD 02BE 02C8 02CA 02CB 02F4 0374 0384 055A 055D 05D9 05F3 07F4 07F5 144A 16CC 1FBD 1FBF 1FEF 1FFD 1FFE 2018 2019 201B 2032 2035 A78C FF07 FF40 16F51 16F52 0022 201C 201D';

test.each(LOOK_ALIKES.split(' '))('U+%s is an apostrophe in a Latin name', (hex) => {
  const mark = String.fromCodePoint(Number.parseInt(hex, 16));
  for (const written of [`O${mark}Hara`, `O ${mark} Hara`, `O ${mark}Hara`])
    expect(repairText(written)).toBe("O'Hara");
});

test.each([
  'O&#39;Hara',
  'O&#x27;Hara',
  'O&apos;Hara',
  'O&amp;#39;Hara',
  'O&amp;amp;rsquo;Hara',
  'O&#146;Hara',
  "O\\'Hara",
  "O\\\\\\'Hara",
  "O''Hara",
  'O""Hara',
  'O\\u2019Hara',
  'O%27Hara',
  'Oâ€™Hara',
  'OÃ¢â‚¬â„¢Hara',
  'OÊ¼Hara',
  'O\u0092Hara',
  "\ufeff O\u200b'Ha\u00adra\t",
  "O'Ha\u200dra",
  'O´Hara'.normalize('NFKC'),
])("%j is O'Hara", (written) => expect(repairText(written)).toBe("O'Hara"));

test.each([
  ['RÃ³nÃ¡n Ã“ SÃ©', 'Rónán Ó Sé'],
  ['NÃ\u00ad Bhriain', 'Ní Bhriain'],
  ['Ð˜Ð²Ð°Ð½', 'Иван'],
  ['O\u0301  Se\u0301', 'Ó Sé'],
  ['&Oacute;&nbsp;S&eacute;', 'Ó Sé'],
  ['Ó\u00a0Sé', 'Ó Sé'],
  ['Ó’Briain', "Ó'Briain"],
  ['O<SUILLEABHAIN<<SEAN<<<', 'O SUILLEABHAIN, SEAN'],
])('%j is %j', (written, repaired) => expect(repairText(written)).toBe(repaired));

test.each([
  'יוסי כהן',
  'ג׳ורג׳',
  'علی\u200cرضا',
  '\ufa19田',
  'SÃO JOÃO',
  'Šťastný',
  "Tom O 'Bud' Reid",
  'Tom O "Bud" Reid',
  "J 't Hart",
  "O' Neill",
  'R&D;',
])('%j is left alone', (text) => expect(repairText(text)).toBe(text));

test.each([
  ['Ó Sé', 'OSE'],
  ["o'se", 'OSE'],
  ['Straße', 'STRASSE'],
  ['Łukasz Ørsted', 'LUKASZORSTED'],
  ['Ｏ’Ｓｅ', 'OSE'],
  ['Ёлкин-Чайка', 'ЕЛКИНЧАЙКА'],
  ['𠮷田', '𠮷田'],
])('the key of %s is %s', (text, key) => expect(foldKey(text)).toBe(key));
