// Tools that try each rule of a style sheet on a document.

import { adminPage, adminSheet } from '../inputs.js';
import { drawings } from './drawings.js';
import { requireTimed } from './timed-engine.js';

const styledPage = () =>
  adminPage().replace('</head>', () => `<style>${adminSheet()}</style></head>`);

export const programs = [
  {
    name: 'Inlining a style sheet, juice',
    prepare(context) {
      const juice = requireTimed(
        'juice',
        { engine: 'cheerio-select', through: 'cheerio' },
        context,
      );
      const page = styledPage();
      return () => juice(page);
    },
  },
  {
    name: 'Critical CSS, beasties',
    prepare(context) {
      const Beasties = requireTimed('beasties', { engine: 'css-select' }, context);
      const page = styledPage();
      return () => new Beasties({ external: false, logLevel: 'silent' }).process(page);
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
