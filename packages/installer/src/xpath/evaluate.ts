// All that the installer uses of the XPath engine. In Node, the build loads that engine when one of
// its names is first read, so they are read only inside functions.

import {
  compileXPath,
  toXPathBoolean,
  toXPathNumber,
  toXPathString,
  type CompiledXPath,
} from '@joyquery/xpath';
import { domException, isSelectorError, typeError, withoutControls } from '../errors';
import { prefixResolver } from './resolver';
import { KINDS, RESULT_TYPES, type Outcome } from './result';
import type { XPathSupport } from './support';

const DOCUMENT_TYPE_NODE = 10;
const DOCUMENT_FRAGMENT_NODE = 11;

/** Runs `action`, and makes a `DOMException` of an error in the expression. */
function withSyntaxErrors<T>(
  { realm }: XPathSupport,
  member: string,
  expression: string,
  action: () => T,
): T {
  try {
    return action();
  } catch (error) {
    if (!isSelectorError(error)) throw error;
    const reason = `'${withoutControls(expression)}' is not a valid XPath expression. ${error.message}`;
    throw domException(realm, 'SyntaxError', member, reason);
  }
}

export function compile(
  support: XPathSupport,
  member: string,
  expression: string,
  resolver: object | null,
): CompiledXPath {
  return withSyntaxErrors(support, member, expression, () => {
    const namespaces = prefixResolver(support, member, resolver);
    const compiled = compileXPath(expression, { namespaces });
    compiled.check();
    return compiled;
  });
}

function topOf(node: Node): Node {
  let top = (node as Attr).ownerElement ?? node;
  while (top.parentNode) top = top.parentNode;
  return top;
}

function outcomeOf(support: XPathSupport, compiled: CompiledXPath, context: Node, type: number) {
  const kind = KINDS[type] ?? 'any';
  if (kind === 'single node' && compiled.type === 'nodes') {
    const first = compiled.first(context) as object | undefined;
    return { type, value: first ? [first] : [] };
  }
  const value = compiled.evaluate(context);
  if (kind === 'number') return { type, value: toXPathNumber(value) };
  if (kind === 'string') return { type, value: toXPathString(value) };
  if (kind === 'boolean') return { type, value: toXPathBoolean(value) };
  if (!Array.isArray(value)) {
    const ownKind = typeof value as 'number' | 'string' | 'boolean';
    if (kind === 'any') return { type: KINDS.indexOf(ownKind), value };
    throw typeError(support.realm, 'evaluate', `the result is a ${ownKind}, not a node set.`);
  }
  if (kind !== 'any' && kind !== 'iterator') return { type, value };
  const iteratorType = kind === 'any' ? RESULT_TYPES.UNORDERED_NODE_ITERATOR_TYPE : type;
  return { type: iteratorType, value, isStale: support.watch(topOf(context)) };
}

export function evaluate(
  support: XPathSupport,
  compiled: CompiledXPath,
  context: Node,
  type: number,
): Outcome {
  const { nodeType } = context;
  if (nodeType === DOCUMENT_TYPE_NODE || nodeType === DOCUMENT_FRAGMENT_NODE) {
    const reason = 'a doctype, fragment or shadow root cannot be the context node.';
    throw domException(support.realm, 'NotSupportedError', 'evaluate', reason);
  }
  return withSyntaxErrors(support, 'evaluate', compiled.expression, () =>
    outcomeOf(support, compiled, context, type),
  );
}
