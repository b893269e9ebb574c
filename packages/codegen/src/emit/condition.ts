// A test as a term about `element` and `query`.

import { foldPath } from '../passes/fold';
import type { Argument, Step, Test } from '../plan';
import { emitEntries } from './entries';
import { emitFinds } from './finds';
import { emitSampled } from './samples';
import { emitAttribute, emitAttributeValue, emitFact } from './simple-tests';
import { ask, invoke, type Target, type Term } from './target';
import { emitStages, emitWalk } from './walk';

export function emitPredicate(test: Test, target: Target): Term {
  return target.predicate(emitCondition(test, target));
}

function emitPosition(
  { a, b, fromEnd, among }: Extract<Test, { kind: 'position' }>,
  target: Target,
): Term {
  const move = target.host(fromEnd ? 'next' : 'previous');
  if (a === 0 && b === 1 && among === 'all') {
    return target.is(target.call(move, target.element), null);
  }
  const position =
    among === 'type'
      ? ask(target, 'typePosition', move, a > 0 ? Infinity : b)
      : ask(target, 'position', move, among === 'all' ? null : emitPredicate(among, target));
  return a === 0 ? target.is(position, b) : invoke(target, 'isNth', position, a, b);
}

function emitRanks({ axis, test, window }: Extract<Test, { kind: 'ranks' }>, target: Target): Term {
  const common = [emitPredicate(test, target), window.from, window.to];
  if (axis === 'child') return ask(target, 'inChildWindow', ...common);
  return ask(target, 'inDescendantWindow', null, ...common, axis !== 'descendant');
}

function emitDispatch(
  { attribute, cases }: Extract<Test, { kind: 'dispatch' }>,
  target: Target,
): Term {
  const rows = cases.map(({ key, test }) => [key, emitPredicate(test, target)]);
  const table = target.constant('cases', invoke(target, 'caseTable', rows));
  if (attribute !== null) {
    const value = emitAttributeValue(attribute, target);
    return ask(target, attribute === 'class' ? 'dispatchTokens' : 'dispatch', value, table);
  }
  return ask(target, 'dispatch', target.call(target.host('localName'), target.element), table);
}

function emitSelects(steps: readonly Step[], target: Target): Term {
  const sampled = emitSampled(steps, target);
  if (sampled) return sampled;
  const stages = target.constant('stages', emitStages(steps, 'one', target));
  return ask(target, 'selectsAny', stages);
}

function emitArgument(argument: Argument, target: Target): Term {
  if (argument.kind === 'value') return argument.value;
  const plan = { paths: argument.paths.map(foldPath) };
  return target.linkable((inner) => emitEntries(plan, inner, ['stream', 'all', 'first']));
}

export function emitCondition(test: Test, target: Target): Term {
  const { element, query } = target;
  switch (test.kind) {
    case 'constant':
      return test.value;
    case 'and':
    case 'or':
      return target[test.kind](test.tests.map((one) => emitCondition(one, target)));
    case 'not':
      return target.not(emitCondition(test.test, target));
    case 'name':
      return target.call(target.host('hasName'), element, target.name(test.name));
    case 'qualified-name':
      return target.is(target.call(target.host('qualifiedName'), element), test.name);
    case 'id':
    case 'class': {
      const value = emitAttributeValue(test.kind, target);
      return invoke(target, test.kind === 'id' ? 'hasId' : 'hasClass', query, value, test.name);
    }
    case 'namespace':
      return target.is(target.call(target.host('namespace'), element, query), test.uri);
    case 'attribute':
      return emitAttribute(test, target);
    case 'position':
      return emitPosition(test, target);
    case 'fact':
      return emitFact(test.fact, target);
    case 'state':
      return target.call(target.host('state'), element, test.pseudoClass, query);
    case 'language':
      return ask(target, 'hasLanguage', test.range, test.isExtended);
    case 'text':
    case 'any-text': {
      const search = invoke(
        target,
        'textSearch',
        test.kind === 'text' ? [test.text] : test.texts,
        test.ignoresCase,
      );
      return ask(target, 'findsText', target.constant('search', search));
    }
    case 'tidy-text': {
      const search = target.constant(
        'search',
        invoke(target, 'tidySearch', test.text, test.isWhole),
      );
      return test.isWhole
        ? ask(target, 'textIs', search, test.text)
        : ask(target, 'findsText', search);
    }
    case 'text-matches': {
      const pattern = invoke(target, 'textPattern', test.pattern, test.flags);
      return ask(target, 'textMatches', target.constant('pattern', pattern));
    }
    case 'outside': {
      const operands = (test.operands ?? []).map((one) => emitPredicate(one, target));
      return target.call(target.external(test.test), element, query, ...operands);
    }
    case 'dispatch':
      return emitDispatch(test, target);
    case 'finds':
      return emitFinds(test.steps, target);
    case 'selects':
      return ask(target, 'remember', target.predicate(emitSelects(test.steps, target)));
    case 'reached':
      return ask(target, 'isReached', emitWalk(test.steps, false, target));
    case 'ranks':
      return emitRanks(test, target);
    case 'is-custom':
      return invoke(target, 'isCustom', query, test.name);
    case 'call': {
      const values = test.arguments.map((argument) => emitArgument(argument, target));
      return ask(target, 'callCustom', test.name, target.constant('arguments', values));
    }
  }
}
