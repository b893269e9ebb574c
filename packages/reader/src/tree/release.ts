import type { Element } from './element';
import { ELEMENT_NODE, nextBelow, type Child, type Parent } from './node';

export function decodeAttributes({ attributes }: Element): void {
  for (const attribute of attributes) attribute.decode();
}

/** Decodes every text and value in the element, so that to keep it keeps no chunk of the input. */
export function releaseInput(element: Element): void {
  const tops: Parent[] = [element.content ?? element];
  decodeAttributes(element);
  for (let top; (top = tops.pop());) {
    for (let node: Child | null = top.firstChild; node !== null; node = nextBelow(top, node)) {
      if (node.nodeType !== ELEMENT_NODE) {
        node.decode();
      } else {
        decodeAttributes(node);
        if (node.content) tops.push(node.content);
      }
    }
  }
}
