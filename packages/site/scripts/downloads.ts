export interface DataPackage {
  version: string;
  licenses: { name: string }[];
  resources: { path: string; bytes: number; hash: string }[];
  sources: { id: string; title: string; credit: string; licence: string; origin?: string }[];
}

const asText = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const link = (file: string): string =>
  `<a href="data/${encodeURIComponent(file)}" download>${asText(file)}</a>`;

function table(className: string, headings: string[], rows: string[][]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join('');
  const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\n');
  return `<table class="${className}"><thead><tr>${head}</tr></thead><tbody>\n${body}\n</tbody></table>`;
}

export function downloadsHtml({ version, licenses, resources, sources }: DataPackage): string {
  const files = resources
    .toSorted((a, b) => Number(b.path.endsWith('.sqlite')) - Number(a.path.endsWith('.sqlite')))
    .map(({ path, bytes, hash }) => [
      link(path),
      `${Math.ceil(bytes / 1000).toLocaleString('en')} kB`,
      `<code>${hash.replace('sha256:', '')}</code>`,
    ]);
  const credits = sources
    .filter(({ origin }) => origin)
    .map(({ id, title, credit, licence }) => [id, `${title}. ${credit}.`, licence].map(asText));
  return `<p>Dataset version ${asText(version)}, under the ${asText(licenses[0]?.name ?? '')} licence; each source keeps its own.
Check the files with ${link('SHA256SUMS')}. ${link('datapackage.json')} describes them.</p>
${table('files', ['File', 'Size', 'SHA-256'], files)}
<h2>Sources and licences</h2>
${table('sources', ['Source', 'What and whose', 'Licence'], credits)}`;
}
