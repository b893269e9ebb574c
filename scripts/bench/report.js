import { markdownTable } from '../lib/table.js';
import { geometricMean } from './timing.js';

const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
const percent = (ratio) =>
  ratio === null ? '–' : `${ratio < 1 ? '−' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(0)}%`;
const ratios = (results, top, bottom) =>
  Object.values(results).map((one) => one[top] / one[bottom]);

/** How many times as fast joyquery is as one peer, or as the fastest on each selector. */
export function speedUps(results, peer) {
  return Object.values(results).flatMap(({ joyquery, ...peers }) => {
    const best = Math.min(...(peer ? [peers[peer] ?? Infinity] : Object.values(peers)));
    return best === Infinity ? [] : best / joyquery;
  });
}

const meanSpeedUp = (results) => times(geometricMean(speedUps(results)));

const ROWS = [
  ['Single', 'single', meanSpeedUp],
  ['Single, worst selector', 'single', (results) => times(Math.min(...speedUps(results)))],
  ['Batch', 'batch', meanSpeedUp],
  ['Cold', 'cold', meanSpeedUp],
  ['`matches`', 'matches', meanSpeedUp],
  ['`selectOne`', 'first', meanSpeedUp],
  [
    'Slowest path, in bare walks',
    'paths',
    (results) => times(Math.max(...ratios(results, 'joyquery', 'walk'))),
  ],
  ['`auto_index` on queries', 'overhead', ({ queries }) => percent(queries)],
  ['`auto_index` on changes', 'overhead', ({ changes }) => percent(changes)],
  [
    'Tenfold page, time',
    'scale',
    (scale) => times(geometricMean(ratios(scale.times, 'tenfold', 'once'))),
  ],
  ['Tenfold page, bare walk', 'scale', ({ walk }) => times(walk)],
  [
    'Tenfold page over ten pages',
    'scale',
    (scale) => times(geometricMean(ratios(scale.times, 'tenfold', 'tenPages'))),
  ],
  ['Index, bytes an element', 'scale', ({ bytes }) => bytes.toFixed(0)],
  [
    'Precompiled time over live',
    'precompiled',
    (results) => times(geometricMean(ratios(results, 'precompiled', 'live'))),
  ],
];

export function summary(byHost) {
  const hosts = Object.keys(byHost);
  const rows = ROWS.filter(([, workload]) => byHost[hosts[0]][workload]).map(
    ([title, workload, figure]) => [title, ...hosts.map((host) => figure(byHost[host][workload]))],
  );
  const notes = Object.values(byHost).flatMap(({ single = {}, disagreements }) => [
    ...[...new Set(Object.values(single).flatMap(Object.keys))]
      .filter((peer) => peer !== 'joyquery')
      .map((peer) => `Single, against ${peer}: ${times(geometricMean(speedUps(single, peer)))}`),
    ...disagreements.map((line) => `Not compared, because the results differ: ${line}`),
  ]);
  return [markdownTable([['Workload', ...hosts], ...rows]), '', ...notes].join('\n');
}

export function chromiumSummary(results) {
  const row = (title, route) => [
    title,
    ...['read', 'call'].map((native) => times(geometricMean(ratios(results, route, native)))),
  ];
  return markdownTable([
    ['Time in Chromium, over', 'Native call and reading its results', 'Native call alone'],
    row('`selectAll`', 'joyquery'),
    row('with `emulate: true`', 'emulated'),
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
