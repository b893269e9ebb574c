// The steps of a location path.

import { suggestion } from '@joyquery/core';
import { AXES, type Axis, type NodeTest, type Step } from './ast';
import { ANY_NAME, ANY_NODE } from './expressions';
import type { Parser } from './parse';
import { PAST_THE_LIMIT, type Tokens } from './tokens';

const MAX_STEPS = 128;
/** Each step of a predicate's path takes some of the stack while the next is tried. */
const MAX_OPEN_STEPS = 256;
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];
/** What `//` stands for. */
const ALL_BELOW: Step = { axis: 'descendant-or-self', test: ANY_NODE, predicates: [] };

export const atFunctionCall = (tokens: Tokens): boolean =>
  tokens.atNameBefore('(') && !NODE_TYPES.includes(tokens.current.value);

export const atStep = (tokens: Tokens): boolean =>
  tokens.current.kind === 'name' || ['.', '..', '@', '*'].some((symbol) => tokens.at(symbol));

export const atSlash = (tokens: Tokens): boolean => tokens.at('/') || tokens.at('//');

function parseAxis(tokens: Tokens): Axis {
  if (tokens.accept('@')) return 'attribute';
  if (!tokens.atNameBefore('::')) return 'child';
  const { value, offset } = tokens.take();
  tokens.take();
  const axis = AXES.find((name) => name === value);
  if (axis) return axis;
  // Scrapy's CSS has `a::text` and `a::attr(href)`.
  if (tokens.at('text') && !tokens.atNameBefore('('))
    tokens.fail(`For ${value}::text, write ${value}/text()`, offset);
  if (tokens.at('attr') && tokens.atNameBefore('(')) {
    tokens.fail(`For ${value}::attr(name), write ${value}/@name`, offset);
  }
  const similar = suggestion(value, AXES);
  return tokens.fail(
    `Unknown axis "${value}"${similar ? `: did you mean "${similar}"?` : ''}`,
    offset,
  );
}

function parseTypeTest(tokens: Tokens): NodeTest {
  if (atFunctionCall(tokens)) {
    tokens.fail(`A function is no step in XPath 1.0: write ${tokens.current.value}(path)`);
  }
  const kind = tokens.take().value as Exclude<NodeTest['kind'], 'name'>;
  tokens.take();
  const test: NodeTest =
    kind === 'processing-instruction'
      ? { kind, target: tokens.current.kind === 'string' ? tokens.take().value.trim() : null }
      : { kind };
  tokens.expect(')');
  return test;
}

function parseNodeTest({ tokens, prefixes }: Parser): NodeTest {
  if (tokens.accept('*')) return ANY_NAME;
  if (tokens.current.kind !== 'name') tokens.failExpecting('a name, "*" or a test such as text()');
  if (tokens.atNameBefore('(')) return parseTypeTest(tokens);
  const { value, offset } = tokens.take();
  if (!value.includes(':')) return { kind: 'name', prefix: null, name: value };
  const [prefix, name] = value.split(':');
  if (prefix !== '*' && !prefixes.has(prefix)) prefixes.set(prefix, offset);
  return { kind: 'name', prefix, name: name === '*' ? null : name };
}

function parseStep(parser: Parser): Step {
  const { tokens } = parser;
  if (tokens.at('.') || tokens.at('..')) {
    const axis = tokens.take().value === '.' ? 'self' : 'parent';
    if (tokens.at('['))
      tokens.fail(`An abbreviated step takes no predicate: write ${axis}::node()`);
    return { axis, test: ANY_NODE, predicates: [] };
  }
  return { axis: parseAxis(tokens), test: parseNodeTest(parser), predicates: parser.predicates() };
}

/** Reads steps and the slashes between them, and a slash before the first if there is one. */
export function parseSteps(parser: Parser): Step[] {
  const { tokens, openSteps } = parser;
  const steps: Step[] = [];
  for (let count = 0; count === 0 || atSlash(tokens); count++) {
    if (count === MAX_STEPS) tokens.fail(`${PAST_THE_LIMIT} ${MAX_STEPS} steps in one path`);
    if (++parser.openSteps > MAX_OPEN_STEPS) {
      tokens.fail(`${PAST_THE_LIMIT} ${MAX_OPEN_STEPS} steps in a path and the paths around it`);
    }
    if (tokens.accept('//')) steps.push(ALL_BELOW);
    else tokens.accept('/');
    steps.push(parseStep(parser));
  }
  parser.openSteps = openSteps;
  return steps;
}
