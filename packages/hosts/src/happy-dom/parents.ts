// The arrays of children are the tree. In older versions a child's `parentNode` can name another
// object: the one behind the proxy of a form or select, or a custom element from before its upgrade.

import { placeOf } from '../common/place-of';
import { unreadable } from '../common/unreadable';
import type { ChildList, Fields, Symbols } from './structure';

export interface ParentLinks {
  /** The object that stands for `node` in the tree. */
  listed(node: Fields): Fields;
  parentOf(node: Fields): Fields | null;
}

/** Trying a form takes as long as mending about this many links. */
const LINKS_BEFORE_TRIAL = 20_000;

/** Up to version 20.8, inserting a form points its children at the object behind its proxy. */
function exposesRawForms(document: Document): boolean {
  const form = document.createElement('form');
  const child = form.appendChild(document.createElement('a'));
  document.createDocumentFragment().appendChild(form);
  return child.parentNode !== form;
}

/** `strandsChildren` says that an upgrade leaves them pointing at the old element. */
export function parentLinks(symbols: Symbols, strandsChildren: boolean): ParentLinks {
  const { parentNode: PARENT, elementArray: CHILDREN, tagName: NAME } = symbols;
  /** The elements that have taken the children of those that they upgraded. */
  const successors = new WeakMap<Fields, Fields>();

  function listed(node: Fields): Fields {
    const name: string | undefined = node[NAME];
    if (name !== 'FORM' && name !== 'SELECT') return node;
    const proxy: Fields = node[name === 'FORM' ? symbols.formNode : symbols.selectNode] ?? node;
    // Version 15 can be given the object behind the proxy to insert, and then lists that.
    const siblings: ChildList | undefined = holderOf(node)?.[CHILDREN];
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
  function holderOf(node: Fields): Fields | null {
    const parent: Fields | null = node[PARENT];
    if (!strandsChildren || !(parent?.[NAME] as string | undefined)?.includes('-')) return parent;
    const siblings: ChildList = parent![CHILDREN];
    const isListed =
      placeOf(node, siblings) >= 0 || siblings.some((one) => one[CHILDREN] === node[CHILDREN]);
    return isListed ? parent : successorOf(parent!);
  }

  let needsMending = true;
  let mended = 0;

  function mend(node: Fields): Fields | null {
    if (++mended === LINKS_BEFORE_TRIAL && !strandsChildren) {
      needsMending = exposesRawForms(node[symbols.ownerDocument] ?? node);
    }
    const parent = holderOf(node);
    return parent && listed(parent);
  }

  return { listed, parentOf: (node) => (needsMending ? mend(node) : node[PARENT]) };
}
