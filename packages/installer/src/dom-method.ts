// One selector method as a browser has it: its argument, its result and its errors.

import type { Library } from './dom';
import type { Engine } from './engine';
import type { Member } from './override';

/** Loads the engine, if that has not happened yet. */
export type EngineSource = () => Engine;

const OPERATIONS = {
  querySelector: 'querySelector',
  querySelectorAll: 'querySelectorAll',
  matches: 'matches',
  webkitMatchesSelector: 'matches',
  closest: 'closest',
} as const;

type MethodName = keyof typeof OPERATIONS;
export const METHOD_NAMES = Object.keys(OPERATIONS) as MethodName[];

/**
 * The innermost `matches` call under way. The engine asks `element.matches(':hover')` about state
 * that only the host knows, so a call that comes back unchanged is for the host's own engine.
 */
let openElement: object | undefined;
let openSelector: string | undefined;

function matches(engine: Engine, element: object, selector: string): boolean {
  const outerElement = openElement;
  const outerSelector = openSelector;
  openElement = element;
  openSelector = selector;
  try {
    return engine.matches(element, selector);
  } finally {
    openElement = outerElement;
    openSelector = outerSelector;
  }
}

interface Replaced {
  readonly prototype: object;
  readonly name: MethodName;
  /** It still gets the calls that no engine is installed for. */
  readonly original: Member;
}

export function domMethod(
  { prototype, name, original }: Replaced,
  library: Library,
  engineFor: (node: object) => EngineSource | undefined,
): Member {
  const operation = OPERATIONS[name];
  const failure = (reason: string) => `Failed to execute '${name}': ${reason}`;

  function selectorFrom(node: object, args: unknown[]): string {
    if (args.length > 0 && typeof args[0] !== 'symbol') return String(args[0]);
    const reason =
      args.length > 0 ? 'a Symbol is no string' : '1 argument required, but only 0 present';
    throw new (library.windowOf(node)?.TypeError ?? TypeError)(failure(`${reason}.`));
  }

  function syntaxError(node: object, selector: string, cause: Error): Error {
    const message = failure(`'${selector}' is not a valid selector. ${cause.message}`);
    const Exception = library.windowOf(node)?.DOMException;
    return Exception ? new Exception(message, 'SyntaxError') : new SyntaxError(message);
  }

  return function (...args) {
    const source = Object.prototype.isPrototypeOf.call(prototype, this) && engineFor(this);
    if (!source) return original.apply(this, args);
    const node = library.nodeOf(this);
    const selector = typeof args[0] === 'string' ? args[0] : selectorFrom(node, args);
    library.beforeQuery?.();
    try {
      if (operation === 'matches') {
        const isForHost = node === openElement && selector === openSelector;
        return isForHost ? original.call(this, selector) : matches(source(), node, selector);
      }
      const found = source()[operation](node, selector);
      return operation === 'querySelectorAll' ? library.toNodeList(found as object[]) : found;
    } catch (error) {
      // Not `instanceof`: the engine may belong to another copy of joyquery.
      if ((error as Error | null)?.name !== 'SelectorError') throw error;
      throw syntaxError(node, selector, error as Error);
    }
  };
}
