// Loaded before each example, so that none needs the network: every address gives examples/page.html.

import { readFileSync } from 'node:fs';

globalThis.fetch = async (url) => {
  const page = readFileSync(new URL('../../../examples/page.html', import.meta.url));
  const response = new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
  return Object.defineProperty(response, 'url', { value: new URL(url).href });
};
