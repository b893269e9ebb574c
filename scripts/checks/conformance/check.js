// Checks one conformance file. It also runs inside Chromium, so it imports nothing of Node's.

import { elementsOf, nameOf } from '../../../packages/test-kit/elements.js';

/** A parser that refuses a document has built another tree than the browser's. */
function tryParse(parse, markup, type) {
  try {
    return parse(markup, type);
  } catch {
    return null;
  }
}

/** `select(selector, context, options)` gives an array of elements, or throws. */
function checkFile(file, parse, select, isRefusal = (error) => error.name === 'SelectorError') {
  const result = { passed: 0, skipped: 0, skippedDocuments: [], failures: [] };
  for (const [place, { type, markup, names, cases }] of file.documents.entries()) {
    const document = tryParse(parse, markup, type);
    const elements = document ? elementsOf(document) : [];
    if (elements.map((element) => nameOf(element).replace(/.*:/, '')).join(' ') !== names) {
      result.skipped += cases.length;
      result.skippedDocuments.push(place);
      continue;
    }
    const numbers = new Map(elements.map((element, number) => [element, number]));
    const options = { dialect: file.dialect, xml: type !== 'text/html' };
    for (const { selector, context, expect } of cases) {
      const root = context === undefined ? document : elements[context];
      const expected = String(expect);
      let actual;
      try {
        const found = select(selector, root, options);
        actual = found.map((element) => numbers.get(element) ?? '?').join();
      } catch (error) {
        actual = isRefusal(error) ? 'error' : `crash: ${error.message}`;
      }
      if (actual === expected) result.passed++;
      else result.failures.push({ document: place, selector, context, expected, actual });
    }
  }
  return result;
}

/** Results by route, then by file. `routes` gives the selecting function for a file's name. */
export function checkAll(files, parse, routes, isRefusal) {
  const byFile = (routeFor) =>
    Object.fromEntries(
      Object.entries(files).map(([name, file]) => [
        name,
        checkFile(file, parse, routeFor(name), isRefusal),
      ]),
    );
  return Object.fromEntries(
    Object.entries(routes).map(([route, routeFor]) => [route, byFile(routeFor)]),
  );
}
