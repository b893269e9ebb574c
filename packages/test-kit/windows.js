// The libraries that `install` serves. Each loader gives an `open(markup)` that returns a window,
// and takes the import of another version of its library in place of the newest. `open` also
// takes jsdom's options, of which happy-dom has `url`.

export const WINDOWS = {
  async jsdom(library = import('jsdom')) {
    const { JSDOM, VirtualConsole } = await library;
    return (markup, options) =>
      new JSDOM(markup, { virtualConsole: new VirtualConsole(), ...options }).window;
  },
  async 'happy-dom'(library = import('happy-dom')) {
    const { Window } = await library;
    const settings = { disableJavaScriptFileLoading: true, disableCSSFileLoading: true };
    return (markup, { url } = {}) => {
      const window = new Window({ settings, url });
      window.document.write(markup);
      return window;
    };
  },
  async linkedom(library = import('linkedom')) {
    const { parseHTML } = await library;
    return (markup) => parseHTML(markup);
  },
};
