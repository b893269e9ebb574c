// A scraper on cheerio: queries of the whole page, and then many small ones for each row.

import { articles } from '../inputs.js';
import { requireTimed } from './timed-engine.js';

function scrape($) {
  const textOf = (selection) => selection.text().trim();
  const each = (selector, read) =>
    $(selector)
      .toArray()
      .map((element) => read($(element)));
  return {
    title: textOf($('head > title')),
    heading: textOf($('h1:first')),
    description: $('meta[name=description], meta[property="og:description"]').attr('content'),
    sheets: each('link[rel=stylesheet]', (link) => link.attr('href')),
    outline: each('h2, h3', (heading) => [textOf(heading), heading.find('[id]').attr('id')]),
    images: each('img[src]:not([alt=""])', (image) => ({
      source: image.attr('src'),
      caption: textOf(image.closest('figure, .thumb').find('figcaption, .thumbcaption')),
    })),
    notes: $('ol.references > li, .footnotes li').length,
    paragraphs: each('p:has(a)', (paragraph) => paragraph.find('a[href^="http"]').length),
    rows: each('table tr', (row) => ({
      label: textOf(row.find('th, td:first-child').first()),
      second: textOf(row.find('td:nth-child(2)')),
      cells: row.children('td').length,
      link: row.find('a[href]').attr('href'),
      isLast: row.is(':last-child'),
      table: row.closest('table').attr('class'),
    })),
    items: each('ul > li, ol > li', (item) => ({
      link: item.find('> a').attr('href'),
      source: textOf(item.find('cite, .title')),
      isNested: item.is('li li'),
      isNavigation: item.closest('nav, [role=navigation]').length > 0,
    })),
    links: each('a[href]', (link) => ({
      isExternal: link.is('.external, [href^="http"]'),
      block: link.closest('p, li, td').prop('tagName'),
      hasImage: link.find('img').length > 0,
    })),
  };
}

export const programs = [
  {
    name: 'A scraper, cheerio',
    prepare(context) {
      const { load } = requireTimed('cheerio', { engine: 'cheerio-select' }, context);
      const pages = articles(context.pages);
      return () => pages.map((markup) => scrape(load(markup)));
    },
  },
];
