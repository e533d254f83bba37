import { irishPrefixes, type Knowledge } from './knowledge.ts';

/** The English forms of each Scottish Gaelic surname. A woman's form changes only the prefix: NicDhòmhnaill. */
export function scottishForms(knowledge: Knowledge): Map<string, string[]> {
  const forms = new Map<string, string[]>();
  for (const [gaelic, english] of knowledge.rows('scottishForms')) {
    const written = /^\p{Lu}\p{Ll}+(?=\p{Lu})/u.exec(gaelic)?.[0];
    const prefix = knowledge.index(irishPrefixes).find(({ male }) => male === written);
    for (const name of prefix ? [gaelic, gaelic.replace(prefix.male, prefix.daughter)] : [gaelic])
      forms.set(name, [...(forms.get(name) ?? []), english]);
  }
  return forms;
}
