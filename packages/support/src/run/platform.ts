// What differs between builds. A browser build takes `platform.browser.ts` in place of this file.

export { isXmlList } from '@joyquery/core';
export { hostOf } from '@joyquery/hosts';
export { index, search } from './search';

/** This build's `hostOf` knows every host already. */
export function addHost(_recognise: (context: object) => unknown): void {}
