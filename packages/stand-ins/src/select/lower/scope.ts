import { ALWAYS, fact, finds, not, type Test } from '@joyquery/codegen';
import { equalsScope, isInContext } from '../tree/predicates';
import { outside, type Translation, type Scope } from './translation';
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
export const isQueryScope = (translation: Translation): Test =>
  translation.has(EQUALS) ? outside(equalsScope) : fact('scope');

/** The scope of the outermost list. */
export function contextScope(translation: Translation): Scope {
  function test(): Test {
    if (translation.has(MANY_SCOPES)) return outside(isInContext);
    return translation.has(ONE_SCOPE) ? isQueryScope(translation) : IS_ROOT;
  }
  return {
    test,
    anchors: translation.has(ANCHORED),
    includesSelf: translation.has(ARRAY_CONTEXT),
    nestedIncludeSelf: translation.has(ARRAY_CONTEXT | ONE_SCOPE),
    allowsRelative: !translation.has(ABSOLUTE),
  };
}

/** The scope inside `:is()` and `:not()`. Version 5 forgets `relativeSelector` there. */
export function nestedScope(scope: Scope, { version }: Translation): Scope {
  const allowsRelative = scope.allowsRelative || version === 5;
  return { ...scope, includesSelf: scope.nestedIncludeSelf, allowsRelative };
}
