import { type CheerioAPI, load } from 'cheerio';
import { Parser } from 'htmlparser2';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { MAX_DEPTH } from '../limits.ts';

function depthGuard(): { enter(): void; leave(): void } {
  let depth = 0;
  return {
    enter(): void {
      if (++depth > MAX_DEPTH)
        throw new Error(`Elements nest deeper than the limit of ${MAX_DEPTH}. Check the page.`);
    },
    leave(): void {
      depth--;
    },
  };
}

export function loadHtml(text: string): CheerioAPI {
  const { enter, leave } = depthGuard();
  return load(text, { treeAdapter: { ...adapter, onItemPush: enter, onItemPop: leave } });
}

/** cheerio forgives XML that stops halfway, so a first pass looks for elements left open. */
export function loadXml(text: string): CheerioAPI {
  const { enter, leave } = depthGuard();
  let ended = false;
  const onclosetag = (name: string): void => {
    if (ended) throw new Error(`The XML ends inside <${name}>: it is cut short, or is not XML.`);
    leave();
  };
  const parser = new Parser({ onopentagname: enter, onclosetag }, { xmlMode: true });
  parser.write(text);
  ended = true;
  parser.end();
  return load(text, { xml: true });
}
