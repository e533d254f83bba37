// Invented names, in the shapes of the two sources that await capture, and with the hazards of the real Gaois file.
const item = (name) => `<li class="list-group-item">${name}</li>`;
export const GRENHAM = `<html><p>Prose</p><ul class="list-group">${['OʼZorran', 'O " Zelby', "O' ZIMMICK", 'Ó Dromchadáin', "O'Lson", "O'Dom", "O'Den", 'Oakes', 'O 1'].map(item).join('')}</ul></html>`;

const list = (language, kind, forms = []) =>
  `<surnames-${language}-${kind}>${forms.map((form) => `<surname-${language}><form xml:space="preserve">${form}</form></surname-${language}>`).join('')}<surname-${language} /></surnames-${language}-${kind}>`;
const cluster = (irish, english, { historical, alternative } = {}) =>
  `<cluster><title>A title</title>${list('irish', 'main', irish)}${list('irish', 'historical', historical)}${list('english', 'main', english)}${list('english', 'alternative', alternative)}</cluster>`;

export const GAOIS = `<sloinnte>${[
  cluster(['Ó Brastagáin'], ['Brastigan', 'Brastagan', 'Owens'], {
    historical: ['Ó Brastaghain'],
    alternative: ['Whitaker', 'Quellister'],
  }),
  // A known name, whose usual form must stay.
  cluster(['Ó Brastagáin', 'Mac Bróigléir'], ['Murphy'], { alternative: ["O'Brastigan", 'MacBrogler'] }),
  cluster(['Ó Murchú'], ['Amurphey']),
  // Two families in one cluster.
  cluster(['Ó Drólláin', 'Mac Drólláin'], ["O'Drollan", 'McDrollan', 'Drollan']),
  cluster(['Ó Flórnaigh', 'Mag Fhlórnaigh'], ['Florney', "O'Florney", 'Glorney', 'McGlorney', 'Maglorney']),
  cluster(['Ó Smeartáin', 'Mac Smeartáin'], ['Smartan', "O'Smartan"]),
  cluster(['Ó Treallúin'], ['Tralloon', 'McTralloon']),
  // Names of other origins: very common, common, rare, a given name, and a settler's.
  cluster(
    ['Mac Sarbacáin', 'Mac Asarbacáin'],
    ['Anderson', 'Andersen', 'Pemberton', 'Threadgill', 'Whitaker'],
  ),
  cluster(['Ó Sarbóg'], ['Gwendolyn', 'Ogden']),
  cluster(['de Zarbhal', 'Sarbhailéir'], ['Zarvelle', 'de Zarvel']),
  // One-word forms with the letters of a given name, of another surname, and of both but for a fada.
  cluster(['Fiontán'], ['Fintonby']),
  cluster(['Dorn'], ['Fistwell']),
  cluster(['Bóst'], ['Boastwick']),
  // Untidy forms.
  cluster(['\n', 'Ó Hurlabáin \n', 'Ó Maol-Sprochta'], ['Hurlaban (rare) ', '\n', 'Hurl 2']),
  cluster(['Mac Sprochta Ghlais'], ['Sproughtlash']),
  cluster([], []),
].join('')}</sloinnte>`;
