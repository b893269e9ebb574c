export * from './browser/host';
export { hostOf } from './recognise';
export { browserHost, isInBrowser } from './browser/native';
export { placeOf } from './common/place-of';
