// The libraries that joyquery runs on, for tests, the conformance run and the benchmark.
// Each loader gives a `parse(markup, type)` that returns the document.

const HTML = 'text/html';

/** jsdom 29 does not load in Jest, so the tests pass the name of version 26. */
export async function loadJsdom(name = 'jsdom') {
  const { JSDOM } = await import(name);
  return (markup, type = HTML) => new JSDOM(markup, { contentType: type }).window.document;
}

export const HOSTS = {
  async linkedom() {
    const { DOMParser } = await import('linkedom');
    return (markup, type = HTML) => new DOMParser().parseFromString(markup, type);
  },
  jsdom: loadJsdom,
  async 'happy-dom'() {
    const { Window } = await import('happy-dom');
    const settings = {
      disableJavaScriptFileLoading: true,
      disableCSSFileLoading: true,
      disableIframePageLoading: true,
    };
    return (markup, type = HTML) =>
      new new Window({ settings }).DOMParser().parseFromString(markup, type);
  },
  async domhandler() {
    const { parseDocument } = await import('htmlparser2');
    return (markup, type = HTML) => parseDocument(markup, { xmlMode: type !== HTML });
  },
  async cheerio() {
    const { load } = await import('cheerio');
    return (markup, type = HTML) => load(markup, { xml: type !== HTML }).root()[0];
  },
  async xmldom() {
    const { DOMParser } = await import('@xmldom/xmldom');
    return (markup, type = HTML) => new DOMParser({ onError() {} }).parseFromString(markup, type);
  },
};
