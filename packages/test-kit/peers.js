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
    const engineOf = (nwsapi) => (document) => {
      const { select, first, match } = nwsapi.default({
        document,
        DOMException: document.defaultView.DOMException,
      });
      return { all: select, first, matches: match };
    };
    // A user can pin the older version, which is often several times as fast.
    return {
      jsdom: builtIn,
      nwsapi: engineOf(await import('nwsapi')),
      'nwsapi 2.2.16': engineOf(await import('nwsapi-2.2.16')),
    };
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
