import {
  isXPath,
  SVG_NAMESPACE,
  withoutXPathLabel,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
} from '@joyquery/core';
import { selectAll, type Options } from '@joyquery/runtime';
import { explain } from '@joyquery/runtime/debug';
import { diagnose } from '@joyquery/why';
import { compileXPath, toXPathString } from '@joyquery/xpath';
import { explainXPath } from '@joyquery/xpath/debug';
import type { Answer, Question, Reason } from '../messages';
import { errorAdvice, hintAdvice, warningAdvice } from './advice';
import { clip } from './clip';
import { listMatches } from './list-matches';
import type { Tree } from './read-markup';

const MAX_LISTING = 30_000;

/** HTML has these namespaces, but no way to declare a prefix. */
const KNOWN_PREFIXES = { svg: SVG_NAMESPACE, xlink: XLINK_NAMESPACE, xml: XML_NAMESPACE };

/** As in the commands: the markup's default namespace and prefixes apply. */
const XPATH_OPTIONS = { lenient: true };

const evaluateXPath = (text: string, context: object) =>
  compileXPath(withoutXPathLabel(text), XPATH_OPTIONS).evaluate(context);

function explanationOf(selector: string, { dialect, namespaces, xml }: Options): Partial<Answer> {
  const { plan, code, warnings } = isXPath(selector)
    ? explainXPath(withoutXPathLabel(selector), { ...XPATH_OPTIONS, xml })
    : // Naming the default dialect would silence the warning about `div:has(p)`.
      explain(selector, { dialect: dialect === 'joyquery' ? undefined : dialect, namespaces });
  return {
    plan: clip(plan, MAX_LISTING),
    code: clip(code, MAX_LISTING),
    warnings: warnings.map(warningAdvice),
  };
}

function reasonsFor(selector: string, document: object, options: Options<never>): Reason[] {
  const { paths } = diagnose(selector, document, { ...options, xpath: evaluateXPath });
  return paths.map(({ steps, hints }) => ({ steps, hints: hints.map(hintAdvice) }));
}

function resultOf(selector: string, tree: Tree, options: Options<never>): Partial<Answer> {
  const { document } = tree;
  const found = isXPath(selector)
    ? evaluateXPath(selector, document)
    : selectAll(selector, document, options);
  if (!Array.isArray(found)) {
    return { value: { type: typeof found, text: clip(toXPathString(found), MAX_LISTING) } };
  }
  const reasons = found.length === 0 ? reasonsFor(selector, document, options) : [];
  return { matches: listMatches(found, tree), reasons };
}

export function answer({ selector, dialect }: Question, tree: Tree): Answer {
  if (selector.trim() === '') return { kind: 'answer' };
  const { namespaces, isHtml } = tree.document;
  const options = { dialect, namespaces: { ...KNOWN_PREFIXES, ...namespaces }, xml: !isHtml };
  try {
    const explanation = explanationOf(selector, options);
    return { kind: 'answer', ...explanation, ...resultOf(selector, tree, options) };
  } catch (error) {
    return { kind: 'answer', problem: errorAdvice(error, tree.document) };
  }
}
