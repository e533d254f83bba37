const LONGEST_NAME = 40;

/** `Área (km²)` gives `area_km2`, and `firstName` gives `first_name`. Empty when no letter or digit is left. */
export function columnName(heading: string): string {
  const words = heading
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/%/g, ' percent ')
    .replace(/^#$/, 'number')
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  const name = [...(words?.join('_') ?? '')].slice(0, LONGEST_NAME).join('').replace(/_$/, '');
  return /^\d/.test(name) ? `column_${name}` : name;
}
