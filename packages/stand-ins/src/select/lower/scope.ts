import { ALWAYS, fact, finds, not, type Test } from '@joyquery/codegen';
import { equalsScope, isInContext } from '../tree/checks';
import type { Lowering, Scope } from './lowering';
import { ABSOLUTE, ANCHORED, ARRAY_CONTEXT, EQUALS, MANY_SCOPES, ONE_SCOPE } from './settings';

export const HAS_PARENT = finds({ axis: 'parent', test: ALWAYS });
export const IS_ROOT = not(HAS_PARENT);

export const NO_SCOPE: Scope = {
  test: () => IS_ROOT,
  anchors: false,
  includesSelf: false,
  nestedIncludeSelf: false,
  allowsRelative: true,
};

/** The test for the one element that the query has as its scope. */
export const isQueryScope = (lowering: Lowering): Test =>
  lowering.has(EQUALS) ? lowering.asTest(equalsScope) : fact('scope');

/** The scope of the outermost list. */
export function contextScope(lowering: Lowering): Scope {
  function test(): Test {
    if (lowering.has(MANY_SCOPES)) return lowering.asTest(isInContext);
    return lowering.has(ONE_SCOPE) ? isQueryScope(lowering) : IS_ROOT;
  }
  return {
    test,
    anchors: lowering.has(ANCHORED),
    includesSelf: lowering.has(ARRAY_CONTEXT),
    nestedIncludeSelf: lowering.has(ARRAY_CONTEXT | ONE_SCOPE),
    allowsRelative: !lowering.has(ABSOLUTE),
  };
}

/** The scope inside `:is()` and `:not()`. Version 5 forgets `relativeSelector` there. */
export function nestedScope(scope: Scope, { version }: Lowering): Scope {
  const allowsRelative = scope.allowsRelative || version === 5;
  return { ...scope, includesSelf: scope.nestedIncludeSelf, allowsRelative };
}
