// The arrays of children are the tree. In older versions a child's `parentNode` can name another
// object: the one behind the proxy of a form or select, or a custom element from before its upgrade.
// It can also be `null`, because a `removeChild` that throws has already cleared the link.

import { ELEMENT_NODE } from '@joyquery/core';
import { placeOf } from '../common/place-of';
import { unreadable } from '../common/unreadable';
import type { ChildList, Fields, Symbols } from './structure';

export interface ParentLinks {
  /** The object that stands for `node` in the tree. */
  listed(node: Fields): Fields;
  parentOf(node: Fields): Fields | null;
  /** A child element. `parentOf` is sure to lead back from it, or a walk by links might never end. */
  childAt(parent: Fields, place: number): Fields | null;
}

/** `exposesRawForms` takes as long as mending about this many links. */
const LINKS_BEFORE_TRIAL = 20_000;

/** Up to version 20.8, inserting a form points its children at the object behind its proxy. */
function exposesRawForms(document: Document): boolean {
  const form = document.createElement('form');
  const child = form.appendChild(document.createElement('a'));
  document.createDocumentFragment().appendChild(form);
  return child.parentNode !== form;
}

/** `strandsChildren`: upgrading a custom element leaves its children pointing at the old element. */
export function parentLinks(symbols: Symbols, strandsChildren: boolean): ParentLinks {
  const { parentNode: PARENT, elementArray: CHILDREN, tagName: NAME } = symbols;
  /** For each element that an upgrade has replaced, the new one. */
  const successors = new WeakMap<Fields, Fields>();
  /** The parent that still lists a child whose link is cleared. The key is that child's own list. */
  const orphanHolders = new WeakMap<ChildList, Fields>();

  function lists(parent: Fields, node: Fields): boolean {
    const siblings: ChildList = parent[CHILDREN];
    return placeOf(node, siblings) >= 0 || siblings.some((one) => one[CHILDREN] === node[CHILDREN]);
  }

  function listed(node: Fields): Fields {
    const name: string | undefined = node[NAME];
    if (name !== 'FORM' && name !== 'SELECT') return node;
    const proxy: Fields = node[name === 'FORM' ? symbols.formNode : symbols.selectNode] ?? node;
    // Version 15 can be given the object behind the proxy to insert, and then lists that.
    const siblings: ChildList | undefined = holderOf(node)?.[CHILDREN];
    if (siblings === undefined || placeOf(proxy, siblings) >= 0) return proxy;
    return siblings.find((sibling) => sibling[CHILDREN] === node[CHILDREN]) ?? proxy;
  }

  function findBrokenLinks(root: Fields): void {
    for (let pending = [root], parent; (parent = pending.pop());) {
      for (const child of parent[CHILDREN] as ChildList) {
        const named: Fields | null = child[PARENT];
        if (named === null) orphanHolders.set(child[CHILDREN], parent);
        else if (named[CHILDREN] !== parent[CHILDREN]) successors.set(named, parent);
        pending.push(child);
      }
    }
  }

  function successorOf(replaced: Fields): Fields {
    for (let above = replaced[PARENT]; above && !successors.has(replaced); above = above[PARENT]) {
      findBrokenLinks(above);
    }
    if (!successors.has(replaced)) findBrokenLinks(replaced[symbols.ownerDocument]);
    return successors.get(replaced) ?? unreadable('happy-dom lost a link to a custom element');
  }

  function holderOfOrphan(node: Fields): Fields | null {
    if (node[symbols.nodeType] !== ELEMENT_NODE) return null;
    if (node[symbols.isConnected] && !orphanHolders.has(node[CHILDREN])) {
      findBrokenLinks(node[symbols.ownerDocument]);
    }
    const holder = orphanHolders.get(node[CHILDREN]);
    return holder && lists(holder, node) ? holder : null;
  }

  /** The right parent, though a form or select may not be the listed object. */
  function holderOf(node: Fields): Fields | null {
    const parent: Fields | null = node[PARENT];
    if (parent === null) return holderOfOrphan(node);
    if (!strandsChildren || !(parent[NAME] as string | undefined)?.includes('-')) return parent;
    return lists(parent, node) ? parent : successorOf(parent);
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

  function childAt(parent: Fields, place: number): Fields | null {
    const children: ChildList = parent[CHILDREN];
    if (place < 0 || place >= children.length) return null;
    const child = children[place];
    if (!needsMending || child[PARENT] === parent) return child;
    if (child[PARENT] === null) orphanHolders.set(child[CHILDREN], parent);
    if (holderOf(child)![CHILDREN] !== children) unreadable('happy-dom has a node in two places');
    return child;
  }

  return { listed, parentOf: (node) => (needsMending ? mend(node) : node[PARENT]), childAt };
}
