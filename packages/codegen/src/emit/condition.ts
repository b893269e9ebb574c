// A test as an expression about `element` and `query`. It may stand beside `&&` as it is.

import type { Argument, Test } from '../plan';
import { join, js, type Code, type Value } from './code';
import { emitFinds } from './finds';
import { linkFunction, Scope } from './scope';
import { emitSearch } from './search';
import { emitAttribute, emitFact } from './simple-tests';
import { emitWalk } from './walk';

/** Parsers recurse on a chain of operators, and V8 optimises no huge function. */
const LONGEST_CHAIN = 64;

function emitJunction(kind: 'and' | 'or', conditions: Code[], scope: Scope): Code {
  if (conditions.length <= LONGEST_CHAIN) {
    return kind === 'and' ? join(conditions, js` && `) : js`(${join(conditions, js` || `)})`;
  }
  const groups: Code[] = [];
  for (let start = 0; start < conditions.length; start += LONGEST_CHAIN) {
    const group = emitJunction(kind, conditions.slice(start, start + LONGEST_CHAIN), scope);
    groups.push(js`${scope.test(group)}(element, query)`);
  }
  return emitJunction(kind, groups, scope);
}

function emitPosition(
  { a, b, fromEnd, among }: Extract<Test, { kind: 'position' }>,
  scope: Scope,
): Code {
  const move = scope.host(fromEnd ? 'next' : 'previous');
  if (a === 0 && b === 1 && among === 'all') return js`${move}(element) === null`;
  const position =
    among === 'type'
      ? js`${scope.operation('typePosition')}(query, element, ${move}, ${a > 0 ? Infinity : b})`
      : js`${scope.operation('position')}(query, element, ${move}, ${among === 'all' ? null : scope.test(emitCondition(among, scope))})`;
  return a === 0
    ? js`${position} === ${b}`
    : js`${scope.operation('isNth')}(${position}, ${a}, ${b})`;
}

function emitRanks({ axis, test, window }: Extract<Test, { kind: 'ranks' }>, scope: Scope): Code {
  const common = js`${scope.test(emitCondition(test, scope))}, ${window.from}, ${window.to}`;
  if (axis === 'child') return js`${scope.operation('inChildWindow')}(query, element, ${common})`;
  return js`${scope.operation('inDescendantWindow')}(query, element, null, ${common}, ${axis !== 'descendant'})`;
}

function emitArgument(argument: Argument, outer: Scope): Value {
  if (argument.kind === 'value') return argument.value;
  const scope = new Scope(outer.support);
  const entries = emitSearch(
    argument.search,
    ['stream', 'all', 'first'],
    null,
    scope,
    emitCondition,
  );
  return { link: linkFunction(scope.body(entries)) };
}

export function emitCondition(test: Test, scope: Scope): Code {
  switch (test.kind) {
    case 'constant':
      return js`${test.value}`;
    case 'and':
    case 'or':
      return emitJunction(
        test.kind,
        test.tests.map((one) => emitCondition(one, scope)),
        scope,
      );
    case 'not':
      return js`!(${emitCondition(test.test, scope)})`;
    case 'name':
      return js`${scope.host('hasName')}(element, ${scope.name(test.name)})`;
    case 'id':
    case 'class': {
      const has = scope.operation(test.kind === 'id' ? 'hasId' : 'hasClass');
      return js`${has}(query, ${scope.host('attribute')}(element, ${test.kind}), ${test.name})`;
    }
    case 'namespace':
      return js`${scope.host('namespace')}(element, query) === ${test.uri}`;
    case 'attribute':
      return emitAttribute(test, scope);
    case 'position':
      return emitPosition(test, scope);
    case 'fact':
      return emitFact(test.fact, scope);
    case 'state':
      return js`${scope.host('state')}(element, ${test.pseudoClass}, query)`;
    case 'language':
      return js`${scope.operation('hasLanguage')}(query, element, ${test.range}, ${test.isExtended})`;
    case 'text':
      return js`${scope.operation('containsText')}(query, element, ${test.text}, ${test.ignoresCase})`;
    case 'finds':
      return emitFinds(test.steps, scope, emitCondition);
    case 'reached':
      return js`${scope.operation('isReached')}(query, element, ${emitWalk(test.steps, false, scope, emitCondition)})`;
    case 'ranks':
      return emitRanks(test, scope);
    case 'is-custom':
      return js`${scope.operation('isCustom')}(query, ${test.name})`;
    case 'call': {
      const values = test.arguments.map((argument) => emitArgument(argument, scope));
      const args = scope.declare('arguments', (name) => js`const ${name} = ${values};`);
      return js`${scope.operation('callCustom')}(query, element, ${test.name}, ${args})`;
    }
  }
}
