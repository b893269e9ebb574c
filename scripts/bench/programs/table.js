// The table of results. Each time is a pair: with the program's own engine, and with joyquery.

import { markdownTable } from '../../../packages/test-kit/table.js';

const COLUMNS = { whole: 'Whole run', process: 'With start-up', engine: 'In the engine' };

const gain = ([own, ours]) => own / ours;
const times = (ratio) => `${ratio.toFixed(1)}×`;
const cells = (pair) => [pair.map((ms) => ms.toFixed(0)).join(' → '), times(gain(pair))];
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export function programsTable(results) {
  const hasFastestPeer = ({ group, whole }) =>
    results.every((other) => other.group !== group || other.whole[0] >= whole[0]);
  const counted = results.filter(hasFastestPeer);
  const keys = Object.keys(COLUMNS);
  const row = (result) => [
    counted.includes(result) ? result.name : `${result.name} (not in the mean)`,
    ...keys.flatMap((key) => cells(result[key])),
  ];
  const mean = (key) => ['', times(geometricMean(counted.map((result) => gain(result[key]))))];
  return markdownTable([
    ['Program', ...keys.flatMap((key) => [`${COLUMNS[key]}, ms`, 'Gain'])],
    ...results.map(row),
    ['Geometric mean', ...keys.flatMap(mean)],
  ]);
}
