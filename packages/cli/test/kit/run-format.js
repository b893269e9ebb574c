// Runs one format's modules on every route. It is copied into a user's project, and runs in a page too.

import { index, joyquery } from 'joyquery';

joyquery.FUNCTIONS.given = function (text, number, { imag, real }, name, path) {
  const bold = path.evaluate_one(this.node);
  return [text, number, imag, real].join() === 'tea,2,3,1' && bold && name.evaluate_one(bold);
};

const idOf = (element) => (element.attribs ? element.attribs.id : element.getAttribute('id'));

const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));

function runModule(module, parse, { 'page.html': page, ...otherPages }) {
  const each = (search) => mapValues(module, (selector) => search(selector).map(idOf).join(' '));
  const allIn = (context) => each((selector) => selector.all(context));
  const document = parse(page);
  const elements = joyquery('*', document).get();
  return {
    all: allIn(document),
    stream: each((selector) => [...selector(document)]),
    first: each((selector) => [selector.first(document), ...selector(document).get(1, Infinity)]),
    matches: each((selector) => elements.filter((element) => selector.matches(element))),
    fromList: allIn(joyquery('ul, p', document).get()),
    indexed: index(document) && allIn(document),
    otherPages: mapValues(otherPages, (markup) => allIn(parse(markup))),
  };
}

export function runFormat(parse, { pages, stored, compiledToday, inlined }) {
  // The inlined program reads `id`, which only a DOM has.
  const answersIn = (document) =>
    document.documentElement ? inlined?.answers(document) : undefined;
  return {
    stored: runModule(stored, parse, pages),
    compiledToday: runModule(compiledToday, parse, pages),
    inlined: answersIn(parse(pages['page.html'])),
  };
}
