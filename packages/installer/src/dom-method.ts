// One selector method as a browser has it: its argument, its result and its errors.

import type { Library } from './dom';
import type { Engine } from './engine';
import {
  domException,
  isSelectorError,
  requireArguments,
  stringFrom,
  withoutControls,
} from './errors';
import type { Member } from './override';
import type { PastedNames } from './pasted-names';

/** What one call of `install` has asked for. */
export interface Service {
  /** Loads the engine, if that has not happened yet. */
  engine(): Engine;
  /** If present, a refused selector goes to the library's own engine, and this is told. */
  readonly onFallback?: ((selector: string) => void) | undefined;
}

const OPERATIONS = {
  querySelector: 'querySelector',
  querySelectorAll: 'querySelectorAll',
  matches: 'matches',
  webkitMatchesSelector: 'matches',
  closest: 'closest',
} as const;

type MethodName = keyof typeof OPERATIONS;
export const METHOD_NAMES = Object.keys(OPERATIONS) as MethodName[];

const FALLBACK_ADVICE =
  "To leave such selectors to the DOM's own engine, set JOYQUERY_FALLBACK=1 for joyquery/setup, " +
  'or pass { fallback: true } to install().';

/** The innermost `matches` call under way, and how often it has come back unchanged. */
let openElement: object | undefined;
let openSelector: string | undefined;
let returns = 0;

/**
 * joyquery asks `element.matches(':modal')` about state that only the host knows, so the same call
 * coming back is meant for the host's own engine. nwsapi then makes that call once more, in search of
 * a browser's engine, and would go on until the stack is full. It is told `false`.
 */
function matches(engine: Engine, element: object, selector: string, askHost: () => unknown) {
  const [outerElement, outerSelector, outerReturns] = [openElement, openSelector, returns];
  returns = element === openElement && selector === openSelector ? returns + 1 : 0;
  openElement = element;
  openSelector = selector;
  try {
    return returns === 0 ? engine.matches(element, selector) : returns === 1 && askHost();
  } finally {
    openElement = outerElement;
    openSelector = outerSelector;
    returns = outerReturns;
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
  serviceFor: (node: object) => Service | undefined,
  pastedNames: PastedNames,
): Member {
  const operation = OPERATIONS[name];

  function selectorFrom(node: object, args: unknown[]): string {
    requireArguments(library.windowOf(node), name, args.length, 1);
    return stringFrom(library.windowOf(node), name, args[0]);
  }

  function afterRefusal(receiver: object, selector: string, cause: Error, service: Service) {
    const lines = [`'${withoutControls(selector)}' is not a valid selector. ${cause.message}`];
    if (service.onFallback) {
      try {
        const answer = original.call(receiver, selector);
        service.onFallback(selector);
        return answer;
      } catch {
        lines.push("The DOM's own engine refuses it too.");
      }
    } else lines.push(FALLBACK_ADVICE);
    throw domException(library.windowOf(receiver), 'SyntaxError', name, lines.join('\n'));
  }

  return function (...args) {
    const service = Object.prototype.isPrototypeOf.call(prototype, this) && serviceFor(this);
    if (!service) return original.apply(this, args);
    const node = library.nodeOf(this);
    const selector =
      typeof args[0] === 'string' ? pastedNames.meantBy(args[0]) : selectorFrom(node, args);
    library.beforeQuery?.();
    try {
      if (operation === 'matches') {
        return matches(service.engine(), node, selector, () => original.call(this, selector));
      }
      const found = service.engine()[operation](node, selector);
      return operation === 'querySelectorAll' ? library.toNodeList(found as object[]) : found;
    } catch (error) {
      if (!isSelectorError(error)) throw error;
      return afterRefusal(this, selector, error, service);
    }
  };
}
