// The operations that emitted code calls. Long loops live here, where they are shared and hot.

export { lowerCase } from '@joyquery/core';
export * from './attributes';
export { candidates } from './candidates';
export { someDescendant } from './descendants';
export { caseTable, dispatch, dispatchTokens } from './dispatch';
export { afterSubtree, inDocumentOrder, nextInDocument, union } from './document-order';
export {
  inChildWindow,
  inDescendantWindow,
  inFollowingWindow,
  inSiblingWindow,
} from './inverse-windows';
export { hasLanguage } from './language';
export { isInside, nearest, remember } from '@joyquery/core';
export { isNth, position, typePosition } from './positions';
export { selectsBySample } from './samples';
export { keepNth, keepUnreached, selectsAny } from './sets';
export * from './steps';
export { containsText, findsText, isEmpty, textSearch } from './text';
export { textMatches, textPattern } from './text-matches';
export { textIs, tidySearch } from './tidy-text';
export { isRoot, shadowHost, shadowIncludingParent } from '@joyquery/core';
export { isHidden } from './visibility';
export { windowAlong, windowBefore, windowBelow, windowOfChildren } from './windows';
