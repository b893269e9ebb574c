// The half of the comparison with Chromium that runs in the page.

import * as xpath from '../../src/public';
import { addressBook } from './addresses.js';
import { NAMESPACES, randomExpression, randomMarkup, randomSource, ROOT } from './random.js';
import { failuresOf } from './run-cases.js';
import { splitTexts } from './split-texts.js';

function nativeValue(expression, node) {
  const document = node.ownerDocument ?? node;
  const evaluate = (type) =>
    document.evaluate(expression, node, (prefix) => NAMESPACES[prefix], type);
  const result = evaluate(XPathResult.ANY_TYPE);
  const scalar = [null, 'numberValue', 'stringValue', 'booleanValue'][result.resultType];
  if (scalar) return result[scalar];
  const snapshot = evaluate(XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  return Array.from({ length: snapshot.snapshotLength }, (_, place) =>
    snapshot.snapshotItem(place),
  );
}

/** A random document with Chromium's answers to random expressions, and joyquery's mistakes in the page. */
export function record(seed, count) {
  const random = randomSource(seed);
  const isHtml = seed % 2 === 0;
  const type = isHtml ? 'text/html' : 'application/xml';
  const markup = randomMarkup(random, isHtml, { splits: seed % 3 === 0, extras: seed % 5 < 3 });
  const document = splitTexts(new DOMParser().parseFromString(markup, type));
  const book = addressBook(document);
  const cases = Array.from({ length: count }, () => {
    const [marked, context] = [randomExpression(random, isHtml), random.pick(book.all)];
    // From an attribute, Chromium takes `/` for that attribute, and finds no language.
    const spelled = marked
      .replaceAll(ROOT, 'ancestor-or-self::node()[last()]')
      .replaceAll('lang("en")', 'boolean(ancestor-or-self::*[1][lang("en")])');
    const expect = book.describe(nativeValue(spelled, book.nodeAt(context)));
    // The order of one element's attributes is left open, and Chromium's sort shuffles them.
    expect.sort?.((one, other) => book.all.indexOf(one) - book.all.indexOf(other));
    return { expression: marked.replaceAll(ROOT, ''), context, expect };
  });
  const failures = failuresOf(xpath, book, cases, { namespaces: NAMESPACES });
  return { type, markup, namespaces: NAMESPACES, outline: book.outline, cases, failures };
}

export function failuresInPage({ markup, type, cases, namespaces }) {
  const book = addressBook(new DOMParser().parseFromString(markup, type));
  return failuresOf(xpath, book, cases, { namespaces });
}

export { xpath };
