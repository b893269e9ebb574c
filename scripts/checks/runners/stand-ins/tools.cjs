// Runs unmodified tools, and prints their output and the engines that served them as JSON.
//
//   node tools.cjs import|require

const { readFileSync } = require('node:fs');

const load = process.argv[2] === 'import' ? (name) => import(name) : require;
const loadDefault = async (name) => (await load(name)).default ?? load(name);
const fromTheme = (file) =>
  readFileSync(require.resolve(`startbootstrap-sb-admin-2/${file}`), 'utf8');

const ODD_RULES = `li:unknown, a::after, p:focus, svg|a, [a|b] { color: red }
  .nav-item:not(:first-child) > a:has(i + span), .card:nth-of-type(odd) ~ * { outline: 0 }`;
const SHEET = fromTheme('css/sb-admin-2.css') + ODD_RULES;
const PAGE = fromTheme('index.html');
const STYLED_PAGE = PAGE.replace('</head>', () => `<style>${SHEET}</style></head>`);
const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg"><style>.a:empty { fill: red }
  rect:empty { fill: blue } g > .b:first-child { opacity: .5 } #c ~ *, g:has(> text) { stroke: tan }
  path:hover, :not(g) > path { fill: plum }</style><path class="a" d="M0 0h9v9z"/>
  <g><rect class="b" id="c" width="5" height="5"/><text>t</text></g></svg>`;
const SELECTORS = ['.card .row > div', 'a[href^="#"]:not(.btn)', 'li:has(> a) + *', ':scope > *'];

/** The file in which the error for an unknown pseudo-class was made. */
function engineOf(search) {
  try {
    search(':unknown');
  } catch ({ stack }) {
    return stack.split('\n')[1];
  }
}

const TOOLS = {
  async cheerio() {
    const $ = (await load('cheerio')).load(PAGE);
    const output = [...SELECTORS, 'li:odd a:lt(3)', ':header:contains(Dash)'].map((selector) => {
      const found = $('#wrapper').find(selector);
      const related = [found.closest('.card'), found.not(':first'), found.parents().has('> i')];
      return [found, ...related, found.nextUntil('hr')].map(String);
    });
    return { output, engine: engineOf($) };
  },
  juice: async () => ({ output: (await loadDefault('juice'))(STYLED_PAGE) }),
  async beasties() {
    const log = [];
    const logger = { warn: (text) => log.push(text), debug: (text) => log.push(text) };
    const Beasties = await loadDefault('beasties');
    return { output: [await new Beasties({ external: false, logger }).process(STYLED_PAGE), log] };
  },
  async svgo() {
    const { optimize, querySelector } = await load('svgo');
    const output = [DRAWING, fromTheme('img/undraw_rocket.svg')].map((svg) => optimize(svg).data);
    return { output, engine: engineOf((selector) => querySelector({ children: [] }, selector)) };
  },
  async linkedom() {
    const { body } = (await load('linkedom')).parseHTML(PAGE).document;
    const describe = (element) => [
      element.outerHTML,
      element.matches('div :last-child'),
      element.closest('ul, .card')?.className,
    ];
    const output = SELECTORS.map((selector) => body.querySelectorAll(selector).map(describe));
    return { output, engine: engineOf((selector) => body.matches(selector)) };
  },
};

(async () => {
  const results = {};
  for (const [name, run] of Object.entries(TOOLS)) results[name] = await run();
  console.log(JSON.stringify(results));
})();
