// All that the page can ask of the worker. Each task is given everything that it needs, so the worker can be ended at any time.
export { cleanList } from './clean-list.ts';
export { readAnswers, writeRows } from './files.ts';
export { inspect } from './inspect.ts';
export { linkLists } from './link-lists.ts';
export { runOtherJob } from './run-job.ts';
export { tidyNames } from './tidy-names.ts';
