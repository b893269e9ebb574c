// `platform.ts` for browsers: one host and no index, since the browser has its own.

import { queryUnder, type Host, type IndexHandle } from '@joyquery/core';
import { checkContext, documentOf, domHost, isHtml, isSimulated } from '@joyquery/hosts';
import type { Call } from './built-in';
import { evaluate, type Extent } from './evaluate';

const hosts: Host<Node>[] = [];
const hostsByDocument = new WeakMap<object, Host<Node>>();

export function hostOf(context: object): Host<unknown> {
  checkContext(context);
  const document = documentOf(context as Node);
  let host = hostsByDocument.get(document);
  if (host === undefined) {
    if (!document.createElement) {
      throw new TypeError('The browser build reads W3C DOMs only: use the "worker" condition');
    }
    const html = isHtml(document);
    const simulated = isSimulated(document);
    host = hosts[+html + 2 * +simulated] ??= domHost(html, !simulated);
    hostsByDocument.set(document, host);
  }
  return host;
}

export function search({ program, context, host, functions }: Call, extent: Extent): object[] {
  return evaluate(program, queryUnder(host, context, functions), extent);
}

export function index(): IndexHandle {
  return { refresh() {}, dispose() {} };
}
