import { createNames, type Names } from '@litesets/match';
import type { Sections } from './protocol.ts';
import { failureOf, post } from './reporter.ts';
import * as tasks from './tasks.ts';

type Request = { sections: Sections } | { task: keyof typeof tasks; input: never };

let names: Names;

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  if ('sections' in data) {
    names = createNames({ section: (name) => data.sections[name] });
    return;
  }
  try {
    post({ value: await { ...tasks }[data.task](names, data.input) });
  } catch (error) {
    post({ failure: failureOf(error) });
  }
});
