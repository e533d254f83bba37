export {
  csvRows,
  type Extractor,
  htmlList,
  htmlTable,
  jsonList,
  NO_LICENCE,
  wordList,
  xmlList,
  xmlRecords,
} from '@litesets/scrape';
