// jsdom keeps a version on each node, so the changed ones are found from the top down.

import type { ChangeSignal, Outline } from '@joyquery/core';

export interface Versioned {
  /** Grows with every change to the node or to a descendant. */
  readonly _version: number;
}

/** Tries the versions on a detached tree, out of sight of the user's observers. */
export function countsChanges(document: Document, unwrap: (node: Node) => Versioned): boolean {
  const chain = ['a', 'b', 'c'].map((name) => document.createElementNS(null, name));
  const leaf = chain.reduce((parent, child) => parent.appendChild(child));
  return [() => leaf.setAttribute('d', ''), () => leaf.append('e')].every((change) => {
    const before = chain.map((node) => unwrap(node)._version);
    change();
    return chain.every((node, place) => unwrap(node)._version > before[place]);
  });
}

function changedNodes({ nodes, marks, ends }: Outline<Versioned, number>): number[] {
  const changed: number[] = [];
  for (let number = 0; number < nodes.length;) {
    if (nodes[number]._version === marks[number]) number = ends[number];
    else changed.push(number++);
  }
  return changed;
}

const versionOf = (node: Versioned): number => node._version;

export function watchJsdom<N extends Versioned>(top: N): ChangeSignal<N, number> {
  let version = -1;
  return {
    reset() {
      version = top._version;
    },
    hasChanged: () => top._version !== version,
    mark: versionOf,
    cover: (outline) => ({ changes: () => ({ numbers: changedNodes(outline) }) }),
  };
}
