// Texts as they stand in the tree, untidied.

import { memoFor, type Query } from '@joyquery/core';

export type IsLeftOut<N> = ((element: N) => boolean) | undefined;

const isText = (piece: unknown): piece is string => typeof piece === 'string';

export const ownText = <N>({ host }: Query<N>, element: N): string =>
  host.content(element).filter(isText).join('');

/** As the DOM's `textContent`. Each element is read once, so that nested matches stay linear. */
export function wholeText<N>(query: Query<N>, root: N, isLeftOut: IsLeftOut<N>): string {
  const { content, firstChild } = query.host;
  if (firstChild(root) === null) return ownText(query, root);
  const texts = memoFor<N, string>(query, wholeText);
  const enter = (element: N) => ({ element, rest: content(element).reverse(), text: '' });
  const open = texts.has(root) ? [] : [enter(root)];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const child = top.rest.pop();
    if (child === undefined) {
      texts.set(open.pop()!.element, top.text);
      if (open.length > 0) open[open.length - 1].text += top.text;
    } else if (isText(child)) {
      top.text += child;
    } else if (!isLeftOut?.(child)) {
      if (texts.has(child)) top.text += texts.get(child)!;
      else open.push(enter(child));
    }
  }
  return texts.get(root)!;
}

/** Up to this many children, reading them again is quicker than keeping what was read. */
const FEW_CHILDREN = 32;

/** The text up to the next sibling element. One pass over a long list of siblings serves them all. */
export function nextText<N>(query: Query<N>, element: N, isLeftOut: IsLeftOut<N>): string {
  const texts = memoFor<N, string>(query, nextText);
  let found = texts.get(element);
  if (found !== undefined) return found;
  const parent = query.host.parentNode(element);
  const siblings = parent === null ? [] : query.host.content(parent);
  let text = '';
  for (let place = siblings.length - 1; place >= 0; place--) {
    const sibling = siblings[place];
    if (isText(sibling)) {
      text = sibling + text;
      continue;
    }
    if (sibling === element) found = text;
    if (siblings.length > FEW_CHILDREN) texts.set(sibling, text);
    if (!isLeftOut?.(sibling)) text = '';
  }
  return found ?? '';
}
