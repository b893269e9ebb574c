// Node tests: names, and `text()` and its kind. The rules for names in HTML are those of the HTML
// standard, "Interactions with XPath and XSLT", with Chromium's for letter case.

import { ALWAYS, NEVER, or, type Test } from '@joyquery/codegen';
import { equalsLower, HTML_NAMESPACE, lowerCase, prefixOf } from '@joyquery/core';
import type { NodePredicate } from '../run/evaluation';
import type { NameTest, NodeTest, Step } from '../syntax/ast';
import { relativePath } from '../syntax/expressions';
import type { AttributeNode } from '../tree/attribute-node';
import { inheritedValue, localNameOf, nameOf, namespaceOf } from '../tree/names';
import type { NodeKind } from '../tree/node-reader';
import { allOf, outside, type Domain, type NameRules } from './lowering';

/** The attributes that HTML's parser gives capitals on SVG and MathML elements, or a namespace. */
const ADJUSTED_ATTRIBUTE =
  /^(attribute(name|type)|base(frequency|profile)|calcmode|definitionurl|(diffuse|specular)constant|edgemode|glyphref|(gradient|pattern)transform|kernel(matrix|unitlength)|key(points|splines|times)|lengthadjust|limitingconeangle|marker(height|width)|numoctaves|(path|text)length|pointsat[xyz]|preserve(alpha|aspectratio)|ref[xy]|repeat(count|dur)|required(extensions|features)|specularexponent|spreadmethod|startoffset|stddeviation|stitchtiles|surfacescale|systemlanguage|tablevalues|target[xy]|view(box|target)|[xy]channelselector|zoomandpan|[a-z]+units|xmlns)$/;

const outsideTest = (test: NodeTest, predicate: NodePredicate): Test =>
  outside(relativePath([{ axis: 'self', test, predicates: [] }]), predicate);

const hasKind =
  (kind: NodeKind): NodePredicate =>
  (node, { host }) =>
    host.kind(node) === kind;

/** For a prefix that the caller has not declared: the node has it, or the namespace that it has there. */
function hasOwnPrefix(prefix: string): NodePredicate {
  return (node, { query }) =>
    prefixOf(nameOf(query, node)) === prefix ||
    inheritedValue(query, node, `xmlns:${prefix}`) === namespaceOf(query, node);
}

function lowerName(test: NameTest, domain: Domain, { html, lenient, namespaces }: NameRules): Test {
  const { prefix, name } = test;
  const anyElement = domain === 'elements' ? ALWAYS : outsideTest(test, hasKind('element'));
  const named: Test =
    name === null ? anyElement : { kind: 'name', name: html ? lowerCase(name) : name };
  if (prefix === '*' || (prefix === null && name === null)) return named;
  if (prefix === null) {
    if (lenient) return html ? named : allOf([named, { kind: 'qualified-name', name: name! }]);
    return allOf([named, { kind: 'namespace', uri: html ? HTML_NAMESPACE : null }]);
  }
  const uri = namespaces.get(prefix);
  const prefixed = allOf([
    named,
    uri === undefined
      ? outsideTest(test, hasOwnPrefix(prefix))
      : { kind: 'namespace', uri: uri || null },
  ]);
  if (!html || name === null) return prefixed;
  // To HTML's parser the colon of `<o:p>` is part of the name.
  if (lenient) return or(prefixed, { kind: 'name', name: lowerCase(`${prefix}:${name}`) });
  const hasItsCase: NodePredicate = (node, { query }) => localNameOf(query, node) === name;
  return uri === HTML_NAMESPACE ? prefixed : allOf([prefixed, outsideTest(test, hasItsCase)]);
}

function attributeNamed({ prefix, name }: NameTest, rules: NameRules): NodePredicate {
  const { html, lenient, namespaces } = rules;
  const uri = prefix === null ? '' : namespaces.get(prefix);
  const lowerName = lowerCase(name ?? '');
  const hasPrefix = hasOwnPrefix(prefix ?? '');
  return (node, evaluation) => {
    const { attribute, owner } = node as AttributeNode;
    const { localName, namespaceURI } = attribute;
    if (html && lenient && attribute.name === `${prefix}:${name}`) return true;
    const isNamed =
      name === null ||
      localName === name ||
      (html &&
        !namespaceURI &&
        equalsLower(localName, lowerName) &&
        (lenient || namespaceOf(evaluation.query, owner!) === HTML_NAMESPACE));
    if (!isNamed || prefix === '*') return isNamed;
    return uri === undefined ? hasPrefix(node, evaluation) : (namespaceURI ?? '') === uri;
  };
}

/** The test for the nodes that the step's axis reaches. */
export function lowerNodeTest({ axis, test }: Step, domain: Domain, rules: NameRules): Test {
  if (test.kind === 'node') return ALWAYS;
  if (axis === 'attribute') {
    if (test.kind !== 'name') return NEVER;
    const isAny = test.prefix === null && test.name === null;
    return isAny ? ALWAYS : outsideTest(test, attributeNamed(test, rules));
  }
  if (test.kind === 'name') return lowerName(test, domain, rules);
  const isOfKind = hasKind(test.kind);
  if (test.kind !== 'processing-instruction' || !test.target) return outsideTest(test, isOfKind);
  return outsideTest(
    test,
    (node, evaluation) =>
      isOfKind(node, evaluation) && localNameOf(evaluation.query, node) === test.target,
  );
}

/** For a step such as `@href`: the name under which `Host.attribute` finds just what the step does. */
export function plainAttributeOf(step: Step | undefined, rules: NameRules): string | null {
  if (step?.axis !== 'attribute' || step.predicates.length > 0) return null;
  const { test } = step;
  if (test.kind !== 'name' || test.prefix !== null || test.name === null) return null;
  const { name } = test;
  if (!rules.html) return name;
  if (rules.lenient) return lowerCase(name);
  // In HTML a host ignores letter case, which XPath does on HTML elements only.
  return lowerCase(name) === name && !ADJUSTED_ATTRIBUTE.test(name) ? name : null;
}
