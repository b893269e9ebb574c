import { analyse, type Analysis } from '@joyquery/codegen';
import { SelectorError } from '@joyquery/core';
import type { CallExpression } from 'acorn';
import type { ApiFunction } from './api';
import type { Rewrite } from './rewrite';
import { isAbsent, staticMembers, staticOptions, staticString } from './static-values';
import { unwrap, type Node } from './syntax/nodes';

/** Where a character of the selector is in the file, as nearly as its spelling lets us tell. */
function locate(argument: Node, selector: string, offset: number, { code }: Rewrite): number {
  const { start } = unwrap(argument);
  const isVerbatim =
    /['"`]/.test(code[start]) && code.startsWith(selector.slice(0, offset), start + 1);
  return isVerbatim ? start + 1 + offset : start;
}

/** Whether the call or its file shows any sign of custom pseudo-classes. */
function mayHaveFunctions(call: CallExpression, api: ApiFunction, rewrite: Rewrite): boolean {
  if (rewrite.code.includes('FUNCTIONS')) return true;
  if (api.functionsAt) return !isAbsent(call.arguments[api.functionsAt], rewrite.names);
  const options = call.arguments[api.optionsAt];
  return Boolean(options && staticMembers(options)?.has('functions'));
}

/** One letter wrong, added, lost or swapped with the next. Short names are near by chance. */
function isSlip(name: string, known: string): boolean {
  let start = 0;
  while (start < name.length && name[start] === known[start]) start++;
  const [typed, meant] = [name.slice(start), known.slice(start)];
  const isSwap = typed[1] + typed[0] + typed.slice(2) === meant;
  const isEdit = typed.slice(1) === meant || [typed, typed.slice(1)].includes(meant.slice(1));
  return known.length >= 5 && (isSwap || isEdit);
}

function warn(analysis: Analysis, call: CallExpression, api: ApiFunction, rewrite: Rewrite): void {
  const [argument] = call.arguments;
  for (const warning of analysis.warnings) rewrite.report('warning', argument.start, warning);
  if (mayHaveFunctions(call, api, rewrite)) return;
  for (const { name, offset, problem, similar } of analysis.pseudoClasses ?? []) {
    if (!problem || !similar || !isSlip(name, similar)) continue;
    rewrite.report(
      'warning',
      locate(argument, analysis.selector, offset, rewrite),
      `":${name}" is not built in, so it is looked up at run time; did you mean ":${similar}"?`,
    );
  }
}

/** Swaps the callee and the selector. The other arguments stay, and so does their order. */
export function inlineCall(call: CallExpression, api: ApiFunction, rewrite: Rewrite): boolean {
  const [argument] = call.arguments;
  const selector = argument && staticString(argument, rewrite.names);
  if (selector === undefined) {
    return rewrite.leaveAlone(argument ?? call, 'the selector is not a static string');
  }
  const spread = call.arguments
    .slice(0, api.optionsAt)
    .find(({ type }) => type === 'SpreadElement');
  const options = staticOptions(call.arguments[api.optionsAt], rewrite.names);
  if (spread || !options) {
    const reason = '"dialect" and "namespaces" are not known: write the options as a plain literal';
    return rewrite.leaveAlone(spread ?? call.arguments[api.optionsAt], reason);
  }

  let analysis: Analysis;
  try {
    analysis = analyse(selector, { ...options, defaultDialect: api.defaultDialect });
  } catch (error) {
    const offset =
      error instanceof SelectorError
        ? locate(argument, selector, error.offset, rewrite)
        : call.start;
    rewrite.report('error', offset, (error as Error).message);
    return false;
  }
  warn(analysis, call, api, rewrite);

  const program = rewrite.programFor(analysis, api.entries);
  const value = unwrap(argument);
  rewrite.replace(call.callee, rewrite.support(api.twin));
  if (value.type === 'Literal' || (value.type === 'TemplateLiteral' && value.quasis.length === 1)) {
    rewrite.replace(argument, program);
  } else {
    // Still evaluated, so that a constant that is read too early throws as it did.
    rewrite.text.prependRight(argument.start, '(').appendLeft(argument.end, `, ${program})`);
  }
  return true;
}
