// `platform.ts` for browsers: one host and no index, since the browser has its own.

import { checkContext, type Host, type IndexHandle } from '@joyquery/core';
import {
  browserHost,
  isInBrowser,
  documentOf,
  domHost,
  isHtml,
  isSimulated,
} from '@joyquery/hosts';
import { queryFor, type Call } from './built-in';
import { find, type Extent } from './evaluate';

const hosts: Record<string, Host<Node>> = {};
const hostsByDocument = new WeakMap<object, Host<Node>>();

let addedHostOf: ((context: object) => Host<unknown> | null) | undefined;

/** For the reader's host, which only a page that reads markup should pay for. */
export function addHost(recognise: typeof addedHostOf): void {
  addedHostOf = recognise;
}

export function hostOf(context: object, _xml?: boolean): Host<unknown> {
  checkContext(context);
  const added = addedHostOf?.(context);
  if (added) return added;
  const document = documentOf(context as Node);
  let host = hostsByDocument.get(document);
  if (host === undefined) {
    if (!document.createElement) {
      throw new TypeError('The browser build reads W3C DOMs only: use the "worker" condition');
    }
    const html = isHtml(document);
    const trustsBuiltIn = !isSimulated(document);
    const isNative = trustsBuiltIn && isInBrowser(document);
    host = hosts[[html, trustsBuiltIn, isNative].join()] ??= isNative
      ? browserHost(html)
      : domHost(html, trustsBuiltIn);
    hostsByDocument.set(document, host);
  }
  return host;
}

/** A DOM knows its own kind. */
export const isXmlList = (_list: object): undefined => undefined;

export function search(call: Call, extent: Extent): object[] {
  return find(call.program, queryFor(call), extent) as object[];
}

export function index(): IndexHandle {
  return { refresh() {}, dispose() {} };
}
