// For the checks, which run outside Jest: the sources with their inner switches, and every host.

import { build } from 'esbuild';
import { HOSTS } from '../../../test-kit/hosts.js';
import { ROOT } from '../../../test-kit/paths.js';

const SOURCE = `
  export * from './packages/xpath/src/public';
  export { compileXPath, SharedMemos } from '@joyquery/xpath';
  export { index } from '@joyquery/runtime';
  export { tiering } from '@joyquery/runtime/engine';
  export { inTier } from './packages/test-kit/tiers.js';`;

let copies = 0;

/** A new copy at each call. */
export async function loadEngine() {
  const { outputFiles } = await build({
    stdin: { contents: SOURCE, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    platform: 'node',
    footer: { js: `// ${copies++}\n//# sourceURL=xpath-engine.js` },
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** A DOM that no tuned host knows: each node is a plain object with the W3C's members. */
function plainCopyOf(source, ownerDocument = null, parentNode = null) {
  const members = 'nodeType localName tagName prefix namespaceURI data target contentType';
  const node = Object.fromEntries(members.split(' ').map((name) => [name, source[name]]));
  Object.assign(node, { ownerDocument, parentNode, previousSibling: null, nextSibling: null });
  if (source.nodeType === 9) node.compatMode = source.compatMode;
  node.attributes = Array.from(
    source.attributes ?? [],
    ({ name, localName, namespaceURI, value }) => ({ name, localName, namespaceURI, value }),
  );
  const children = Array.from(source.childNodes, (child) =>
    plainCopyOf(child, ownerDocument ?? node, node),
  );
  children.forEach((child, place) => {
    [child.previousSibling, child.nextSibling] = [
      children[place - 1] ?? null,
      children[place + 1] ?? null,
    ];
  });
  return Object.assign(node, {
    childNodes: children,
    firstChild: children[0] ?? null,
    lastChild: children.at(-1) ?? null,
  });
}

/** By name, a function from markup and its type to a document, or a promise of one. */
export async function loadParsers() {
  const parsers = {};
  for (const [name, load] of Object.entries(HOSTS)) parsers[name] = await load();
  const { parse } = await import('node-html-parser');
  const { load } = await import('../../../../dist/node/read.mjs');
  return {
    ...parsers,
    'node-html-parser': (markup) => parse(markup, { comment: true }),
    'an unknown DOM': (markup, type) => plainCopyOf(parsers.jsdom(markup, type)),
    reader: (markup, type) => load(markup, { xml: type !== 'text/html' }),
  };
}
