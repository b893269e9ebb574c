// Mozilla's Readability extracts the article from each page.

import { articles } from '../inputs.js';
import { windowOpener } from '../windows.js';

export const programs = ['jsdom 29', 'linkedom', 'happy-dom'].map((host) => ({
  name: `Readability, ${host}`,
  async prepare(context) {
    const { Readability } = await import('@mozilla/readability');
    const open = await windowOpener(host, context);
    const documents = articles(context.pages).map((markup) => open(markup).document);
    return () => documents.map((document) => new Readability(document).parse());
  },
}));
