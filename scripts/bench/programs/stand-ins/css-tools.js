// Tools that try each rule of a style sheet on a document.

import { readFileSync } from 'node:fs';
import { adminSheet } from '../inputs.js';
import { drawings } from './drawings.js';
import { requireTimed } from './timed-engine.js';

function styledPage(file) {
  const markup = readFileSync(
    new URL(import.meta.resolve(`startbootstrap-sb-admin-2/${file}`)),
    'utf8',
  );
  return markup.replace('</head>', () => `<style>${adminSheet()}</style></head>`);
}

export const programs = [
  {
    name: 'Inlining a style sheet, juice',
    prepare(context) {
      const juice = requireTimed(
        'juice',
        { engine: 'cheerio-select', through: 'cheerio' },
        context,
      );
      const page = styledPage('index.html');
      return () => juice(page);
    },
  },
  {
    name: 'Critical CSS of three pages, beasties',
    prepare(context) {
      const Beasties = requireTimed('beasties', { engine: 'css-select' }, context);
      const pages = ['index.html', 'tables.html', 'cards.html'].map(styledPage);
      const beasties = new Beasties({ external: false, logLevel: 'silent' });
      return () => Promise.all(pages.map((page) => beasties.process(page)));
    },
  },
  {
    name: 'Optimising drawings, svgo',
    prepare(context) {
      const { optimize } = requireTimed('svgo', { engine: 'css-select' }, context);
      const files = drawings();
      return () => files.map((markup) => optimize(markup).data);
    },
  },
];
