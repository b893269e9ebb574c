import { startsWithTablePart } from './syntax';
import { createAdapter, type Nodes } from './tree/parse5-adapter';
import type { Root } from './tree/root';

let htmlParser: Promise<(text: string) => Root> | undefined;

async function importHtmlParser(): Promise<(text: string) => Root> {
  // One after the other: Jest cannot link two imports that share a module at the same time.
  const { Parser } = await import('parse5');
  const { feed } = await import('./html-tokenizer');
  return (text) => {
    const parser = new Parser<Nodes>({ treeAdapter: createAdapter(), scriptingEnabled: true });
    // A browser drops the parts of a table that is not there, but they may be a command's output.
    feed(parser, startsWithTablePart(text) ? `<table>${text}` : text);
    return parser.document;
  };
}

/** `parseHtml` for callers that cannot wait for each page. */
export const loadHtmlParser = (): Promise<(text: string) => Root> =>
  (htmlParser ??= importHtmlParser());

/** The tree that a browser with scripts turned on starts from: `<noscript>` holds only text. */
export async function parseHtml(text: string): Promise<Root> {
  return (await loadHtmlParser())(text);
}
