// Replaces the selector methods on a library's prototypes, for as long as some window uses them.

import { domMethod, METHOD_NAMES, type EngineSource } from './dom-method';
import { prototypesOf, type Dom, type Internals } from './dom';
import { override, undoAll, type Undo } from './override';

/** One set of replaced prototypes. */
interface Patch {
  /** For each key, an entry for each call of `install` that stands. The last one is in force. */
  readonly engines: WeakMap<object, EngineSource[]>;
  installations: number;
  readonly remove: Undo;
}

/**
 * A test runner loads joyquery anew for each file, but may keep the DOM library. So the patch is
 * kept on the prototype, where each copy finds it and none wraps the methods again.
 */
const PATCH = Symbol.for('joyquery.install.1');

function createPatch({ samples, library }: Dom, holder: object): Patch {
  const engines: Patch['engines'] = new WeakMap();
  const newest = (key: object) => engines.get(key)?.at(-1);
  const engineFor = (node: object) => library.lookUp(node, newest);
  const undos: Undo[] = [];
  for (const prototype of new Set(samples.flatMap(prototypesOf))) {
    for (const name of METHOD_NAMES.filter((name) => Object.hasOwn(prototype, name))) {
      const value = domMethod(prototype, name, library, engineFor);
      undos.push(override(prototype, name, { value }));
    }
  }
  const patch = { engines, installations: 0, remove: undoAll(undos) };
  undos.push(override(holder, PATCH, { value: patch }));
  return patch;
}

export function installMethods(dom: Dom, engine: EngineSource): Undo {
  const holder = prototypesOf(dom.samples[0]).findLast((owner) => Object.hasOwn(owner, 'matches'))!;
  const patch = ((holder as Internals)[PATCH] as Patch | undefined) ?? createPatch(dom, holder);
  const stacks = dom.keys.map((key) => {
    const stack = patch.engines.get(key) ?? [];
    patch.engines.set(key, stack);
    stack.push(engine);
    return stack;
  });
  patch.installations++;
  return () => {
    for (const stack of stacks) stack.splice(stack.lastIndexOf(engine), 1);
    if (--patch.installations === 0) patch.remove();
  };
}
