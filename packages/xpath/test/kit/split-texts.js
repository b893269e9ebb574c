import { SPLIT } from './random.js';

/** Makes adjacent text nodes, which no parser does. A tree that is no DOM, or is read-only, stays. */
export function splitTexts(document) {
  const pending = document.createTextNode ? [document.documentElement] : [];
  for (let node; (node = pending.pop());) {
    if (node.nodeType === 1) pending.push(...Array.from(node.childNodes));
    if (node.nodeType !== 3 || !node.data.includes(SPLIT)) continue;
    for (const part of node.data.split(SPLIT)) {
      node.parentNode.insertBefore(document.createTextNode(part), node);
    }
    node.parentNode.removeChild(node);
  }
  return document;
}
