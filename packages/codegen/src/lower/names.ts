// Type and attribute selectors.

import { HTML_NAMESPACE, localPart, lowerCase } from '@joyquery/core';
import type { AttributeSelector, TypeSelector } from '@joyquery/parser';
import { ALWAYS, and, IN_HTML, NEVER, not, or, type Comparison, type Test } from '../plan';
import type { Lowering } from './lowering';

/** On HTML elements their values match in any case: HTML, "Case-sensitivity of selectors". */
export const CASELESS_ATTRIBUTES = new Set(
  (
    'accept accept-charset align alink axis bgcolor charset checked clear codetype color compact ' +
    'declare defer dir direction disabled enctype face frame hreflang http-equiv lang language ' +
    'link media method multiple nohref noresize noshade nowrap readonly rel rev rules scope ' +
    'scrolling selected shape target text type valign valuetype vlink'
  ).split(' '),
);

const IS_HTML_ELEMENT: Test = { kind: 'namespace', uri: HTML_NAMESPACE };

function namespaceOf(
  { prefix, offset }: TypeSelector | AttributeSelector,
  lowering: Lowering,
): string | null {
  if (!prefix) return null;
  const { namespaces = {} } = lowering.options;
  if (!Object.hasOwn(namespaces, prefix)) {
    lowering.fail(`Unknown namespace prefix "${prefix}": declare it in "namespaces"`, offset);
  }
  return namespaces[prefix] || null;
}

/** In XML, outside the `css` dialect, `p\:x` is `<p:x>`. To jQuery, `x` is only `<x>`. */
function lowerWrittenName(name: string, lowering: Lowering): Test {
  const local: Test = { kind: 'name', name };
  const written: Test = { kind: 'qualified-name', name };
  if (name.includes(':')) {
    lowering.isStandardInXml = false;
    return or(local, and({ kind: 'name', name: localPart(name) }, not(IN_HTML), written));
  }
  if (lowering.dialect !== 'jquery') return local;
  lowering.isStandardInXml = false;
  return and(local, or(IN_HTML, written));
}

export function lowerType(part: TypeSelector, lowering: Lowering): Test {
  if (!lowering.isCss && part.name !== null && part.prefix === null && !part.anyNamespace) {
    return lowerWrittenName(part.name, lowering);
  }
  const name: Test = part.name === null ? ALWAYS : { kind: 'name', name: part.name };
  if (part.prefix === null) return name;
  const uri = namespaceOf(part, lowering);
  if (part.prefix) lowering.isStandard = false;
  return and(name, { kind: 'namespace', uri });
}

export function lowerAttribute(part: AttributeSelector, lowering: Lowering): Test {
  const { name, operator, value, flag } = part;
  const namespace = part.anyNamespace ? '*' : namespaceOf(part, lowering);
  if (operator === '!=') lowering.useExtension(part.offset);
  // Some browsers lack the `s` flag, and in a forgiving list would not say so.
  if (part.prefix || (flag === 's' && lowering.isInsideForgiving)) {
    lowering.isStandard = false;
  }
  const comparison: Comparison = operator === '!=' ? '=' : (operator ?? 'present');
  if (value === '' && /[~^$*]/.test(comparison)) return NEVER;
  if (comparison === '~=' && /[ \t\n\r\f]/.test(value)) return NEVER;

  const isQualified =
    !lowering.isCss && part.prefix === null && !namespace && /:|^xmlns$/.test(name);
  if (isQualified) lowering.isStandardInXml = false;

  function compare(ignoresCase: boolean): Test {
    const wanted = ignoresCase ? lowerCase(value) : value;
    const test: Test = {
      kind: 'attribute',
      namespace,
      name,
      comparison,
      value: wanted,
      ignoresCase,
    };
    return isQualified ? or(test, and(not(IN_HTML), { ...test, namespace: '' })) : test;
  }
  const hasLetters = /[a-z]/i.test(value);
  const isCaseless =
    hasLetters && !flag && !part.prefix && CASELESS_ATTRIBUTES.has(lowerCase(name));
  const test = isCaseless
    ? and(compare(true), or(compare(false), and(IN_HTML, IS_HTML_ELEMENT)))
    : compare(hasLetters && flag === 'i');
  return operator === '!=' ? not(test) : test;
}
