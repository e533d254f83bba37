// Time and memory from just before the import to the first answer, so bare Node is already subtracted.
const [jsonPath] = process.argv.slice(2);
const memory = process.memoryUsage.rss();
const start = process.hrtime.bigint();
const known = jsonPath
  ? new Set(require(jsonPath).spellings.map(({ key }) => key)).has('OGRADY')
  : require('irish-surnames').isKnownIrishSurname('OGRADY');
const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
const megabytes = (process.memoryUsage.rss() - memory) / 2 ** 20;
if (!known) throw new Error('OGRADY was not found.');
console.log(JSON.stringify({ milliseconds, megabytes }));
