export * from './browser/host';
export { hostOf } from './recognise';
export { isInBrowser } from './w3c/host';
