// The engines that joyquery is compared with. Each takes a document and gives its three functions.

const builtIn = () => ({
  all: (selector, context) => context.querySelectorAll(selector),
  first: (selector, context) => context.querySelector(selector),
  matches: (selector, element) => element.matches(selector),
});

export const PEERS = {
  linkedom: async () => ({ linkedom: builtIn }),
  'happy-dom': async () => ({ 'happy-dom': builtIn }),
  async jsdom() {
    const { default: nwsapi } = await import('nwsapi');
    function onDocument(document) {
      const { select, first, match } = nwsapi({
        document,
        DOMException: document.defaultView.DOMException,
      });
      return { all: select, first, matches: match };
    }
    return { jsdom: builtIn, nwsapi: onDocument };
  },
  async domhandler() {
    const { selectAll, selectOne, is } = await import('css-select');
    const onDocument = (_document, xmlMode = false) => ({
      all: (selector, context) => selectAll(selector, context, { xmlMode }),
      first: (selector, context) => selectOne(selector, context, { xmlMode }),
      matches: (selector, element) => is(element, selector, { xmlMode }),
    });
    return { 'css-select': onDocument };
  },
};
