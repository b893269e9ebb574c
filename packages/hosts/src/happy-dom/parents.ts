// The arrays of children are the tree. In older versions a child's `parentNode` can name another
// object: the one behind the proxy of a form or select, or a custom element from before its upgrade.

import { placeOf } from '../common/place-of';
import { unreadable } from '../common/unreadable';
import type { ChildList, Fields, Structure } from './structure';

export interface ParentLinks {
  /** The object that stands for `node` in the tree. */
  listed(node: Fields): Fields;
  parentOf(node: Fields): Fields | null;
}

export function parentLinks({ symbols, hasWrongParents }: Structure): ParentLinks {
  const { parentNode: PARENT, elementArray: CHILDREN, tagName: NAME } = symbols;
  /** The elements that have taken the children of those that they upgraded. */
  const successors = new WeakMap<Fields, Fields>();

  function listed(node: Fields): Fields {
    const name: string | undefined = node[NAME];
    if (name !== 'FORM' && name !== 'SELECT') return node;
    const proxy: Fields = node[name === 'FORM' ? symbols.formNode : symbols.selectNode] ?? node;
    // Version 15 can be given the object behind the proxy to insert, and then lists that.
    const siblings: ChildList | undefined = mendedParentOf(node)?.[CHILDREN];
    if (siblings === undefined || placeOf(proxy, siblings) >= 0) return proxy;
    return siblings.find((sibling) => sibling[CHILDREN] === node[CHILDREN]) ?? proxy;
  }

  function findSuccessors(root: Fields): void {
    for (let pending = [root], parent; (parent = pending.pop());) {
      for (const child of parent[CHILDREN] as ChildList) {
        const named: Fields | null = child[PARENT];
        if (named !== null && named[CHILDREN] !== parent[CHILDREN]) successors.set(named, parent);
        pending.push(child);
      }
    }
  }

  function successorOf(replaced: Fields): Fields {
    for (let above = replaced[PARENT]; above && !successors.has(replaced); above = above[PARENT]) {
      findSuccessors(above);
    }
    if (!successors.has(replaced)) findSuccessors(replaced[symbols.ownerDocument]);
    return successors.get(replaced) ?? unreadable('happy-dom lost a link to a custom element');
  }

  /** The right parent, though a form or select may not be the listed object. */
  function mendedParentOf(node: Fields): Fields | null {
    const parent: Fields | null = node[PARENT];
    if (!(parent?.[NAME] as string | undefined)?.includes('-')) return parent;
    const siblings: ChildList = parent![CHILDREN];
    const isListed =
      placeOf(node, siblings) >= 0 || siblings.some((one) => one[CHILDREN] === node[CHILDREN]);
    return isListed ? parent : successorOf(parent!);
  }

  if (!hasWrongParents) return { listed, parentOf: (node) => node[PARENT] };
  return {
    listed,
    parentOf(node) {
      const parent = mendedParentOf(node);
      return parent && listed(parent);
    },
  };
}
