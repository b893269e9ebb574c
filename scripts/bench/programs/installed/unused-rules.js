// Which of a style sheet's selectors does a page use? Tools that prune or inline CSS ask this.

import { adminPage, adminSheet } from '../inputs.js';
import { windowOpener } from '../windows.js';

/** Such tools drop the parts that may come to match once the page is in use. */
const DYNAMIC_PARTS =
  /::[\w-]+|:(-[\w-]+|before|after|hover|active|visited|focus[\w-]*|valid|invalid|empty)(?![\w-])/g;

async function selectorsOf(sheet) {
  const { parse } = await import('postcss');
  const selectors = [];
  parse(sheet).walkRules((rule) => {
    if (!rule.parent.name?.endsWith('keyframes')) selectors.push(...rule.selectors);
  });
  return [...new Set(selectors)].map((selector) => selector.replace(DYNAMIC_PARTS, '') || '*');
}

function isUsed(document, selector) {
  try {
    return document.querySelector(selector) !== null;
  } catch {
    return false;
  }
}

export const programs = ['jsdom 29', 'linkedom', 'happy-dom'].map((host) => ({
  name: `Unused rules, ${host}`,
  async prepare(context) {
    const selectors = await selectorsOf(adminSheet());
    const { document } = (await windowOpener(host, context))(adminPage());
    return () => selectors.filter((selector) => isUsed(document, selector));
  },
}));
