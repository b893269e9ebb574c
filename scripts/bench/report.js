import { markdownTable } from '../../packages/test-kit/table.js';
import { geometricMean, median } from './timing.js';

const times = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : ratio < 10 ? 1 : 0)}×`;
const percent = (ratio) => `${ratio < 1 ? '−' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(0)}%`;
const whole = (number) => number.toFixed(0);
const ratios = (results, top, bottom) =>
  Object.values(results).map((one) => one[top] / one[bottom]);

/** How many times as fast joyquery is as one peer, or as the fastest on each selector. */
function speedUps(results, peer) {
  return Object.values(results).flatMap(({ joyquery, ...peers }) => {
    const best = Math.min(...(peer ? [peers[peer] ?? Infinity] : Object.values(peers)));
    return best === Infinity ? [] : best / joyquery;
  });
}

export const meanSpeedUp = (results, peer) => geometricMean(speedUps(results, peer));
const meanRatio = (results, top, bottom) => geometricMean(ratios(results, top, bottom));

/** A title, the workload, the figure that one run of it gives, and how to print that. */
const ROWS = [
  ['Single', 'single', meanSpeedUp],
  ['Single, worst selector', 'single', (results) => Math.min(...speedUps(results))],
  ['Batch', 'batch', meanSpeedUp],
  ['Cold', 'cold', meanSpeedUp],
  ['Cold, of a new form', 'coldest', meanSpeedUp],
  ['`matches`', 'matches', meanSpeedUp],
  ['`selectOne`', 'first', meanSpeedUp],
  ['Slowest path over bare walk', 'paths', (all) => Math.max(...ratios(all, 'joyquery', 'walk'))],
  ['`auto_index` on queries', 'overhead', ({ queries }) => queries, percent],
  ['`auto_index` on changes', 'overhead', ({ changes }) => changes, percent],
  ['Tenfold page, indexed', 'scale', (scale) => meanRatio(scale.indexed, 'tenfold', 'once')],
  ['Tenfold page, walked', 'scale', (scale) => meanRatio(scale.times, 'tenfold', 'once')],
  ['The same for a bare walk', 'scale', ({ walk }) => walk],
  ['Tenfold page over ten', 'scale', (scale) => meanRatio(scale.times, 'tenfold', 'tenPages')],
  ['Index, bytes an element', 'scale', ({ bytes }) => bytes, whole],
  ['Precompiled over live', 'precompiled', (all) => meanRatio(all, 'precompiled', 'live')],
];

/** The median of the runs, and their range. */
export function cell(figures, print = times) {
  if (figures.includes(null)) return '–';
  const range = [Math.min(...figures), Math.max(...figures)].map(print).join(' to ');
  return print(median(figures)) + (figures.length > 1 ? ` (${range.replace(/[×%]/g, '')})` : '');
}

function notesOn(runs) {
  const [{ single = {}, disagreements }] = runs;
  const peers = new Set(Object.values(single).flatMap(Object.keys));
  peers.delete('joyquery');
  const against = (peer) => cell(runs.map((run) => meanSpeedUp(run.single, peer)));
  return [
    ...[...peers].map((peer) => `Single, against ${peer}: ${against(peer)}`),
    ...disagreements.map((line) => `Not compared, because the results differ: ${line}`),
  ];
}

export function summary(runsByHost) {
  const all = Object.values(runsByHost);
  const rows = ROWS.filter(([, workload]) => all[0][0][workload]).map(
    ([title, workload, figure, print]) => [
      title,
      ...all.map((runs) =>
        cell(
          runs.map((run) => figure(run[workload])),
          print,
        ),
      ),
    ],
  );
  const table = markdownTable([['Workload', ...Object.keys(runsByHost)], ...rows]);
  return [table, '', ...all.flatMap(notesOn)].join('\n');
}

export function chromiumSummary(runs) {
  const row = (title, route) => [
    title,
    ...['read', 'call'].map((native) => cell(runs.map((run) => meanRatio(run, route, native)))),
  ];
  return markdownTable([
    ['Time in Chromium, over', 'Native call and reading its results', 'Native call alone'],
    row('`selectAll`', 'joyquery'),
    row('with `emulate: true`', 'emulated'),
  ]);
}

export function extendedSummary(runs) {
  return markdownTable([
    ['Extended selectors in Chromium', 'Times as fast as the faster of XPath and jQuery'],
    ['Geometric mean', cell(runs.map((run) => meanSpeedUp(run)))],
    ['Median', cell(runs.map((run) => median(speedUps(run))))],
    ['Worst selector', cell(runs.map((run) => Math.min(...speedUps(run))))],
  ]);
}

/** Microseconds by selector and engine. */
export function details(title, results) {
  const engines = [...new Set(Object.values(results).flatMap(Object.keys))];
  const cells = (one) =>
    engines.map((engine) => (engine in one ? (1000 * one[engine]).toFixed(1) : ''));
  return markdownTable([
    [title, ...engines],
    ...Object.entries(results).map(([selector, one]) => [selector, ...cells(one)]),
  ]);
}
