// What differs between builds. A browser build takes `platform.browser.ts` in place of this file.

export { isXmlList } from '@joyquery/core';
export { hostOf } from '@joyquery/hosts';
export { index, search } from './search';
