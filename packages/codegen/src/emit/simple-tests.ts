// The tests that hold no other test. Like all conditions, they speak of `element` and `query`.

import type { Fact, Test } from '../plan';
import { js, type Code } from './code';
import type { Scope } from './scope';

type AttributeTest = Extract<Test, { kind: 'attribute' }>;

function compare({ comparison, value }: AttributeTest, actual: Code, scope: Scope): Code {
  switch (comparison) {
    case 'present':
      return js`${actual} !== null`;
    case '=':
      return js`${actual} === ${value}`;
    case '^=':
      return js`${actual}?.startsWith(${value})`;
    case '$=':
      return js`${actual}?.endsWith(${value})`;
    case '*=':
      return js`${actual}?.includes(${value})`;
    case '~=':
    case '|=':
      return js`${scope.operation(comparison === '~=' ? 'hasToken' : 'hasPrefix')}(${actual}, ${value})`;
  }
}

export function emitAttribute(test: AttributeTest, scope: Scope): Code {
  const name = scope.name(test.name);
  if (test.namespace === null) {
    const actual = js`${scope.host('attribute')}(element, ${name})`;
    // The value holds a letter, so it never matches an absent attribute that is read as empty.
    return compare(
      test,
      test.ignoresCase ? js`${scope.operation('lowerCase')}(${actual} ?? "")` : actual,
      scope,
    );
  }
  const actual = test.ignoresCase ? js`${scope.operation('lowerCase')}(value)` : js`value`;
  const values = js`${scope.operation('attributeValues')}(query, element, ${test.namespace}, ${name})`;
  return js`${values}.some((value) => ${compare(test, actual, scope)})`;
}

export function emitFact(fact: Fact, scope: Scope): Code {
  switch (fact) {
    case 'scope':
      return js`element === query.scope`;
    case 'context':
      return js`element === query.origin`;
    case 'child-of-context':
      return js`${scope.host('parent')}(element) === query.origin`;
    case 'in-html-document':
      return scope.host('html');
    default: {
      const operations = {
        empty: 'isEmpty',
        hidden: 'isHidden',
        root: 'isRoot',
        'inside-context': 'isInside',
      } as const;
      return js`${scope.operation(operations[fact])}(query, element)`;
    }
  }
}
