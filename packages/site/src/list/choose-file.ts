import { byId } from '../dom.ts';
import { showMessages } from './messages.ts';

const EXAMPLE = `Name,Town,Born
SEÁN O'BRIEN,Ennis,1961
"Kavanagh, Patrick",Gorey,1974
mary mcdonagh,Tuam,1988
Dr. Gráinne Ní Shúilleabháin,Dingle,1979
Sean OBrien,Ennis,1961
Paddy Cavanagh,Gorey,1974
Pieter van der Heide,Cork,1990
Mary Mc Donagh,Tuam,1988
Grainne O'Sullivan,Dingle,1979
Seán Ó Briain,Kilrush,1995
Tom and Nuala Breen,Tralee,1958
`;

/** Calls `open` with each file that is chosen, or dropped anywhere on the page. */
export function onFile(open: (file: File) => void): void {
  const input = byId<HTMLInputElement>('file');
  const zone = byId('drop');
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    // Or choosing the same file again, after mending it, would be no change.
    input.value = '';
    if (file) open(file);
  });
  byId('example').addEventListener('click', () => open(new File([EXAMPLE], 'example.csv')));

  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.add('over');
  });
  addEventListener('dragleave', () => zone.classList.remove('over'));
  addEventListener('drop', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.remove('over');
    zone.scrollIntoView({ block: 'nearest' });
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (file && others.length === 0) open(file);
    else showMessages('file-messages', [], 'Drop one file at a time.');
  });
}
