// The operations that emitted code calls. Long loops live here, where they are shared and hot.

export { lowerCase } from '@joyquery/core';
export { attributeValues, hasClass, hasId, hasPrefix, hasToken } from './attributes';
export { candidates } from './candidates';
export { someDescendant } from './descendants';
export { afterSubtree, inDocumentOrder, nextInDocument } from './document-order';
export {
  inChildWindow,
  inDescendantWindow,
  inFollowingWindow,
  inSiblingWindow,
} from './inverse-windows';
export { hasLanguage } from './language';
export { isInside, nearest, remember } from '@joyquery/core';
export { isNth, position, typePosition } from './positions';
export { isReached, stepAlong, stepDown, stepFromContext, stepOnce, stepWindows } from './steps';
export { containsText, isEmpty } from './text';
export { isRoot, shadowHost, shadowIncludingParent } from '@joyquery/core';
export { isHidden } from './visibility';
export { windowAlong, windowBefore, windowBelow } from './windows';
