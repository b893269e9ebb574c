// The libraries that joyquery runs on, for tests, the conformance run and the benchmark.
// Each loader gives a `parse(markup, type)` that returns the document. It takes the import of
// another version of its library in place of the newest.

const HTML = 'text/html';

const windows = new WeakMap();

/** What happy-dom 15 has parsed has no `defaultView`. */
export const windowOf = (document) => document.defaultView ?? windows.get(document);

export const HOSTS = {
  async linkedom(library = import('linkedom')) {
    const { DOMParser } = await library;
    return (markup, type = HTML) => new DOMParser().parseFromString(markup, type);
  },
  async jsdom(library = import('jsdom')) {
    const { JSDOM } = await library;
    return (markup, type = HTML) => new JSDOM(markup, { contentType: type }).window.document;
  },
  async 'happy-dom'(library = import('happy-dom')) {
    const { Window } = await library;
    const settings = {
      disableJavaScriptFileLoading: true,
      disableCSSFileLoading: true,
      disableIframePageLoading: true,
    };
    return (markup, type = HTML) => {
      const window = new Window({ settings });
      const document = new window.DOMParser().parseFromString(markup, type);
      windows.set(document, window);
      return document;
    };
  },
  async domhandler(library = import('htmlparser2')) {
    const { parseDocument } = await library;
    return (markup, type = HTML) => parseDocument(markup, { xmlMode: type !== HTML });
  },
  async cheerio(library = import('cheerio')) {
    const { load } = await library;
    return (markup, type = HTML) => load(markup, { xml: type !== HTML }).root()[0];
  },
  async xmldom(library = import('@xmldom/xmldom')) {
    const { DOMParser, ParseError } = await library;
    // Version 0.9 renamed the option, and has `ParseError` to tell it by.
    const quiet = { [ParseError ? 'onError' : 'errorHandler']() {} };
    return (markup, type = HTML) => new DOMParser(quiet).parseFromString(markup, type);
  },
  async 'node-html-parser'(library = import('node-html-parser')) {
    const { parse } = await library;
    return (markup) => parse(markup);
  },
};

/** jsdom 29 does not load in Jest, so the tests pass the name of version 26. */
export const loadJsdom = (name = 'jsdom') => HOSTS.jsdom(import(name));
