// XPath against jsdom's `evaluate`, `xpath` and `fontoxpath`: node scripts/bench/xpath.js [RUNS] [HOST]

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reply, runInChild } from '../../packages/test-kit/child-process.js';
import { HOSTS } from '../../packages/test-kit/hosts.js';
import { markdownTable } from '../../packages/test-kit/table.js';
import { ROOT } from '../build/layout.js';
import { geometricMean, mapValues, race } from './timing.js';
import { repeated } from './trees.js';
import { catalogue, ON_A_CATALOGUE, ON_A_PAGE } from './xpath-workload.js';

const PAGE = 'wikipedia-time-loops.html';
/** A peer that takes longer than this, in milliseconds, and is far behind another, runs only once. */
const SLOW = 150;

function readPage(folder = join(ROOT, '../shared/pages')) {
  const file = join(folder, PAGE);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  return repeated(readFileSync(join(ROOT, 'examples/page.html'), 'utf8'), 100);
}

/** For xmldom, whose users mostly read XML: the page with no namespace. */
async function pageAsXml(html) {
  const document = (await HOSTS.jsdom())(html);
  for (const element of document.querySelectorAll('*')) {
    if (element.matches('script, style')) element.remove();
    const unfit = element.getAttributeNames().filter((name) => /^xmlns|[^\w-]/.test(name));
    for (const name of unfit) element.removeAttribute(name);
  }
  const markup = new document.defaultView.XMLSerializer().serializeToString(
    document.documentElement,
  );
  return markup.replace(/ xmlns="[^"]*"/g, '');
}

function jsdomEvaluate(expression, document) {
  const result = document.evaluate(expression, document, null, 0);
  const scalar = [null, 'numberValue', 'stringValue', 'booleanValue'][result.resultType];
  if (scalar) return result[scalar];
  const nodes = [];
  for (let node; (node = result.iterateNext());) nodes.push(node);
  return nodes;
}

/** Each takes an expression and a document. `xpath` parses once; fontoxpath has a cache of its own. */
async function loadEngines(host) {
  const [{ select }, { default: xpath }, { default: fontoxpath }] = await Promise.all(
    ['joyquery/xpath', 'xpath', 'fontoxpath'].map((name) => import(name)),
  );
  const parsed = new Map();
  const { evaluateXPath } = fontoxpath;
  return {
    joyquery: select,
    ...(host === 'jsdom' && { jsdom: jsdomEvaluate }),
    xpath(expression, node) {
      if (!parsed.has(expression)) parsed.set(expression, xpath.parse(expression));
      const value = parsed
        .get(expression)
        .evaluate({ node, isHtml: node.contentType === 'text/html' });
      return value.toArray?.() ?? value.num ?? value.str ?? value.b;
    },
    fontoxpath(expression, node) {
      const items = evaluateXPath(expression, node, null, null, evaluateXPath.ALL_RESULTS_TYPE);
      return items.length === 1 && typeof items[0] !== 'object' ? items[0] : items;
    },
  };
}

const isSame = (one, other) =>
  Array.isArray(one)
    ? one.length === other?.length && one.every((node, place) => node === other[place])
    : one === other;

function tryOnce(task) {
  const start = performance.now();
  try {
    return { value: task(), time: performance.now() - start };
  } catch {
    return { value: undefined, time: Infinity };
  }
}

/** The milliseconds of each engine that gives joyquery's answer. */
function measureExpression(engines, expression, document, runs) {
  const root = document.documentElement;
  const marker = document.createElement('marker');
  const change = () => (marker.parentNode ? root.removeChild(marker) : root.appendChild(marker));
  const tasks = mapValues(engines, (engine) => () => engine(expression, document));
  const first = mapValues(tasks, tryOnce);
  const peers = Object.keys(tasks).filter(
    (name) => name !== 'joyquery' && isSame(first.joyquery.value, first[name].value),
  );
  if (peers.length === 0) throw new Error(`No peer gives joyquery's answer to ${expression}`);
  const best = Math.min(...peers.map((name) => first[name].time));
  const isHopeless = (name) => first[name].time > Math.max(SLOW, 3 * best);
  const racing = ['joyquery', ...peers.filter((name) => !isHopeless(name))];
  const times = race(Object.fromEntries(racing.map((name) => [name, tasks[name]])), {
    before: change,
    budget: 80 * runs,
    least: best > SLOW ? runs : 3 * runs,
  });
  return { ...Object.fromEntries(peers.map((name) => [name, first[name].time])), ...times };
}

async function measureOnHost(host, runs, pages) {
  const [parse, engines, html] = [await HOSTS[host](), await loadEngines(host), readPage(pages)];
  const XML = 'application/xml';
  const workloads = [
    [ON_A_PAGE, host === 'jsdom' ? parse(html) : parse(await pageAsXml(html), XML)],
    [ON_A_CATALOGUE, parse(catalogue(), XML)],
  ];
  return workloads.flatMap(([expressions, document]) =>
    expressions.map((expression) => [
      expression,
      measureExpression(engines, expression, document, runs),
    ]),
  );
}

function comparisonOf({ joyquery, ...peers }) {
  const [[peer, time]] = Object.entries(peers).sort(([, one], [, other]) => one - other);
  return { own: joyquery, peer, ratio: time / joyquery };
}

/** A Markdown table: joyquery's time, and how many times as long the fastest peer takes. */
export async function measureXPath({ runs, pages, hosts = ['jsdom', 'xmldom'] }) {
  const columns = [];
  for (const host of hosts) {
    const args = ['--child', JSON.stringify([host, runs, pages])];
    const results = await runInChild(fileURLToPath(import.meta.url), args);
    columns.push(results.map(([expression, times]) => ({ expression, ...comparisonOf(times) })));
  }
  const times = (ratio) => `${ratio.toFixed(1)}×`;
  const row = ({ expression }, place) => [
    `\`${expression.replaceAll('|', '\\|')}\``,
    ...columns.flatMap(({ [place]: { own, peer, ratio } }) => [
      own.toFixed(2),
      `${times(ratio)} ${peer}`,
    ]),
  ];
  const summary = (name, summarise) => [
    name,
    ...columns.flatMap((column) => ['', times(summarise(column.map(({ ratio }) => ratio)))]),
  ];
  return markdownTable([
    ['Expression', ...hosts.flatMap((host) => [`On ${host}, ms`, 'Fastest peer ÷ joyquery'])],
    ...columns[0].map(row),
    summary('Geometric mean', geometricMean),
    summary('Least', (ratios) => Math.min(...ratios)),
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [first = 1, second] = process.argv.slice(2);
  if (first === '--child') {
    const [host, runs, pages] = JSON.parse(second);
    reply(await measureOnHost(host, runs, pages ?? undefined));
  } else {
    console.log(await measureXPath({ runs: Number(first), hosts: second && [second] }));
  }
}
