// What differs between builds. A browser build takes `platform.browser.ts` in place of this file.

export { hostOf } from './hosts/recognise';
export { index, search } from './indexing/search';
