// For the packages that take XPath. None of it is public: `public.ts` is.

export type { Extent } from './analysis/extent';
export type { XPathOptions, XPathValue } from './api-types';
export { compileXPath, UnknownPrefixError, type XPathCompileOptions } from './compile';
export { CompiledXPath, SharedMemos, type XPathRunOptions } from './compiled-xpath';
export { partsOf } from './parts';
export * from './results';
export * from './streaming';
export type { Expression } from './syntax/ast';
export type { NodeKind } from './tree/node-reader';
