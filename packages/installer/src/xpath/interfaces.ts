// `XPathEvaluator` and `XPathExpression`, and their installation with `XPathResult` on a window.

import type { CompiledXPath } from '@joyquery/xpath';
import { requireArguments, stringFrom, typeError } from '../errors';
import { override, undoAll, type Undo } from '../override';
import { compile, evaluate } from './evaluate';
import { resultClass } from './result';
import type { XPathSupport } from './support';
import {
  asInterface,
  CONSTRUCTOR_KEY,
  nodeFrom,
  optionalObjectFrom,
  unsignedShortFrom,
} from './web-idl';

/** The DOM's `XPathEvaluatorBase`, which documents have too. */
const EVALUATOR_METHODS = ['createExpression', 'createNSResolver', 'evaluate'] as const;

function interfacesFor(support: XPathSupport) {
  const { realm } = support;
  const XPathResult = resultClass(support);

  function compileFrom(member: string, expression: unknown, resolver: unknown): CompiledXPath {
    const text = stringFrom(realm, member, expression);
    return compile(
      support,
      member,
      text,
      optionalObjectFrom(support, member, 'resolver', resolver),
    );
  }

  /** The standard allows `result` to be reused. Here, as in browsers, it is only checked. */
  function resultOf(compiled: CompiledXPath, context: Node, type: unknown, result: unknown) {
    optionalObjectFrom(support, 'evaluate', 'result', result);
    const outcome = evaluate(support, compiled, context, unsignedShortFrom(type));
    return new XPathResult(CONSTRUCTOR_KEY, outcome);
  }

  class XPathExpression {
    readonly #compiled: CompiledXPath;

    constructor(key: symbol, compiled: CompiledXPath) {
      if (key !== CONSTRUCTOR_KEY)
        throw typeError(realm, 'XPathExpression', 'Illegal constructor.');
      this.#compiled = compiled;
    }

    evaluate(contextNode: unknown, type: unknown = 0, result: unknown = null): object {
      requireArguments(realm, 'evaluate', arguments.length, 1);
      return resultOf(this.#compiled, nodeFrom(support, 'evaluate', contextNode), type, result);
    }
  }

  class XPathEvaluator {
    createExpression(expression: unknown, resolver: unknown = null): object {
      requireArguments(realm, 'createExpression', arguments.length, 1);
      const compiled = compileFrom('createExpression', expression, resolver);
      return new XPathExpression(CONSTRUCTOR_KEY, compiled);
    }

    createNSResolver(nodeResolver: unknown): object {
      return nodeFrom(support, 'createNSResolver', nodeResolver);
    }

    evaluate(
      expression: unknown,
      contextNode: unknown,
      resolver: unknown = null,
      type: unknown = 0,
      result: unknown = null,
    ): object {
      requireArguments(realm, 'evaluate', arguments.length, 2);
      const context = nodeFrom(support, 'evaluate', contextNode);
      return resultOf(compileFrom('evaluate', expression, resolver), context, type, result);
    }
  }

  return {
    XPathEvaluator: asInterface('XPathEvaluator', XPathEvaluator),
    XPathExpression: asInterface('XPathExpression', XPathExpression),
    XPathResult,
  };
}

/** `window` is the object that the user installed on. In Vitest, that is a copy of the realm. */
export function serveXPath(support: XPathSupport, window: object = support.realm): Undo {
  const { realm, documentPrototypes, isBorrowed } = support;
  const interfaces = interfacesFor(support);
  const globals = [...new Set([realm, window])].filter(
    (global) => Object.isExtensible(global) && !(isBorrowed && 'XPathResult' in global),
  );
  const methods = interfaces.XPathEvaluator.prototype;
  return undoAll([
    ...globals.flatMap((global) =>
      Object.entries(interfaces).map(([name, value]) => override(global, name, { value })),
    ),
    ...documentPrototypes.flatMap((prototype) =>
      EVALUATOR_METHODS.map((name) => override(prototype, name, { value: methods[name] })),
    ),
  ]);
}
