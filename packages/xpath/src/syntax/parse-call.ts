// A function call. Those of the core functions are checked against their signatures.

import type { Call, Expression } from './ast';
import { CONTEXT_NODE } from './expressions';
import type { Parser } from './parse';
import { isCoreFunction, SIGNATURES } from './signatures';

/** Reads on from the name. */
export function parseCall(parser: Parser, name: string, offset: number): Call {
  const { tokens } = parser;
  const signature = isCoreFunction(name) ? SIGNATURES[name] : null;
  const values: Expression[] = [];
  tokens.expect('(');
  while (!tokens.accept(')')) {
    if (values.length > 0) tokens.expect(',', 'an operator, "," or ")"');
    const start = tokens.current.offset;
    values.push(parser.nested());
    if (signature?.parameters[0] === 'nodes') parser.checkNodes(values.at(-1)!, start);
  }
  const call: Call = { kind: 'call', name, arguments: values, offset };
  if (signature === null) {
    if (!parser.functions.has(name)) parser.functions.set(name, call);
    return call;
  }
  const { least, most } = signature;
  if (values.length < least || values.length > most) {
    const count = least === most ? least : `${least} or ${most === Infinity ? 'more' : most}`;
    tokens.fail(`${name}() takes ${count} argument${count === 1 ? '' : 's'}`, offset);
  }
  // An argument that may be left out stands for the context node.
  return values.length === 0 && most > 0 ? { ...call, arguments: [CONTEXT_NODE] } : call;
}
