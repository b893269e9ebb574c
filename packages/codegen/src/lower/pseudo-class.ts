// Lowers a pseudo-class by its row in the table, or to a call of the user's function. Which of the
// two applies is decided at each query, so that one compiled selector serves all functions.

import {
  HTML_NAMESPACE,
  lowerCase,
  suggestion,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
} from '@joyquery/core';
import { underscored } from '@joyquery/support';
import {
  FUNCTIONAL_PSEUDO_CLASSES,
  parseIn,
  type Complex,
  type Argument as ArgumentNode,
  type Pseudo,
} from '@joyquery/parser';
import { and, not, or, type Argument, type Test } from '../plan';
import { lowerAsTest } from './lower';
import { Lowering } from './lowering';
import {
  CORE,
  CORE_EXTENSIONS,
  EXTENSIONS,
  identifierOf,
  STANDARD,
  type Definition,
} from './pseudo-classes';
import { POSITIONS } from './positions';
import { isHostPseudoClass } from './shadow-host';
import { lowerSteps } from './steps';

const TABLE_OF = new Map(
  [CORE, CORE_EXTENSIONS, STANDARD, EXTENSIONS].flatMap((table) =>
    Object.keys(table).map((name) => [name, table]),
  ),
);
const ALIAS_OPTIONS = {
  namespaces: { html: HTML_NAMESPACE, svg: SVG_NAMESPACE, xlink: XLINK_NAMESPACE },
} as const;

const aliases = new Map<string, Test>();

function lowerAlias(selector: string): Test {
  let test = aliases.get(selector);
  if (test === undefined) {
    const lowering = new Lowering(selector, 'css', ALIAS_OPTIONS);
    test = or(
      ...parseIn(lowering, selector).selectors.map((complex) => lowerAsTest(complex, lowering)),
    );
    aliases.set(selector, test);
  }
  return test;
}

function lowerBuiltIn(pseudo: Pseudo, definition: Definition): Test | string | null {
  if (typeof definition === 'function') return pseudo.arguments && definition(pseudo.arguments);
  if (/^host/i.test(pseudo.name) ? !isHostPseudoClass(pseudo) : pseudo.arguments) return null;
  return typeof definition === 'string' ? lowerAlias(definition) : definition;
}

function lowerArgument(node: ArgumentNode, name: string, lowering: Lowering): Argument {
  if (node.type === 'an-plus-b') return { kind: 'value', value: { imag: node.a, real: node.b } };
  if (node.type === 'string' || node.type === 'number') return { kind: 'value', value: node.value };
  if (node.type === 'text') {
    // To a user's own `contains`, bare text is an argument like any other, if it reads as one.
    const reread = (): Argument => {
      const pseudo = parseIn(lowering, `:f(${node.source})`).selectors[0].compounds[0]
        .parts[0] as Pseudo;
      return lowerArgument(pseudo.arguments![0], name, lowering);
    };
    const lowered = /[(,:]/.test(node.source) ? null : lowering.forgive(reread);
    return lowered?.[0] ?? { kind: 'value', value: node.source };
  }
  const identifier = identifierOf(node);
  if (identifier === null) {
    const paths = [{ steps: lowerSteps(node, 'self', lowering), isRelative: true }];
    return { kind: 'selector', paths };
  }
  const isRaw = lowering.options.rawArguments?.some(
    (raw) => underscored(raw) === underscored(name),
  );
  return { kind: 'value', value: isRaw ? identifier : { identifier } };
}

/** Browsers differ on these. */
function hasExtendedRange(test: Test): boolean {
  return test.kind === 'or' && test.tests.some((one) => one.kind === 'language' && one.isExtended);
}

/** cheerio's `:matches()`, which is `:is()`. */
function lowerMatches(pseudo: Pseudo, lowering: Lowering): Test | null {
  const selectors = pseudo.arguments ?? [];
  const areSelectors = selectors.length > 0 && selectors.every(({ type }) => type === 'complex');
  if (!areSelectors || lowering.dialect !== 'jquery' || lowering.isOverridden(pseudo)) return null;
  lowering.useOverridable(pseudo);
  return { kind: 'or', tests: selectors.map((one) => lowerAsTest(one as Complex, lowering)) };
}

export function lowerPseudoClass(pseudo: Pseudo, lowering: Lowering): Test {
  const { name, offset } = pseudo;
  const keyword = lowerCase(name);
  const matches = keyword === 'matches' && lowerMatches(pseudo, lowering);
  if (matches) return matches;
  const table = TABLE_OF.get(keyword);
  const lowered = table ? lowerBuiltIn(pseudo, table[keyword]) : null;
  const builtIn = typeof lowered === 'string' ? null : lowered;
  const misuse = `Wrong arguments for ":${name}"${typeof lowered === 'string' ? `: ${lowered}` : ''}`;
  if (!builtIn || table === CORE_EXTENSIONS || table === EXTENSIONS) lowering.useExtension(offset);
  else if (hasExtendedRange(builtIn)) lowering.isStandard = false;
  if (table === CORE || table === CORE_EXTENSIONS || lowering.options.standardOnly) {
    return builtIn ?? lowering.fail(misuse, offset);
  }

  if (builtIn) {
    lowering.pseudoClasses.push({ name, offset });
  } else if (table || POSITIONS.has(keyword)) {
    lowering.pseudoClasses.push({ name, offset, problem: misuse });
  } else {
    const problem = `Unknown pseudo-class ":${name}"`;
    lowering.pseudoClasses.push({ name, offset, problem, similar: '' });
  }
  const args = (pseudo.arguments ?? []).map((node) => lowerArgument(node, name, lowering));
  const call: Test = { kind: 'call', name, arguments: args };
  const isCustom: Test = { kind: 'is-custom', name };
  // Two conjuncts, so that the call can come after all the built-in tests of the compound.
  return builtIn ? and(or(isCustom, builtIn), or(not(isCustom), call)) : call;
}

export function similarBuiltIn(name: string): string {
  return (
    suggestion(name, [...FUNCTIONAL_PSEUDO_CLASSES, ...POSITIONS.keys(), ...TABLE_OF.keys()]) ?? ''
  );
}
