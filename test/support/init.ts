import { inspect } from '@litesets/scrape';
import { transformSync } from 'esbuild';
import { assertPipeline } from '../../packages/litesets/src/declaration.ts';
import * as litesets from '../../packages/litesets/src/index.ts';
import { draftPipeline, planSource } from '../../packages/litesets/src/init/draft.ts';
import { pipelineFile } from '../../packages/litesets/src/init/pipeline-file.ts';

/** Drafts a pipeline, and runs the file that init would write. */
export async function init(from, content, options = {}) {
  const fetched = { bytes: Buffer.from(content), provenance: { method: 'import', origin: from } };
  const page = await inspect(fetched, options);
  const plan = await planSource('things', fetched, { from, ...options });
  const leftOut = [];
  const leaveOut = (text, rule) => leftOut.push(`${rule}: ${text}`);
  const draft = draftPipeline(plan, plan.source.rows.read(page.text, { ...page, leaveOut }));
  const file = pipelineFile(draft);
  const module = {};
  new Function('module', 'require', transformSync(file, { loader: 'ts', format: 'cjs' }).code)(
    module,
    () => litesets,
  );
  const pipeline = module.exports.default;
  assertPipeline(pipeline);
  const build = (text) => {
    const rows = [];
    pipeline.normalize({
      sift: (source, judge) => source.rows.read(text, page).map(judge),
      add: (_, row) => rows.push(row),
    });
    return rows;
  };
  return {
    pipeline,
    build,
    leftOut,
    notes: draft.notes.join('\n'),
    rows: build(page.text),
    ...pipeline.tables.things,
  };
}
