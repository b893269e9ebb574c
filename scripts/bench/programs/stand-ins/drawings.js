import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../build/layout.js';

const FOLDER = join(ROOT, 'node_modules/startbootstrap-sb-admin-2/img');

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** A chart as plotting libraries write one: plain shapes, and a style sheet with combinators. */
function chart(series, points) {
  const rules = repeat(
    series,
    (line) => `
      .series-${line} > rect { fill: hsl(${line * 30} 60% 50%) }
      .series-${line} rect:first-child { opacity: .5 }
      #legend .key-${line} + text { fill: hsl(${line * 30} 60% 30%) }`,
  );
  const bar = (line) => (point) =>
    `<rect x="${point * 30 + line}" y="${(point * 37 + line * 11) % 90}" width="2" height="9"/>`;
  const key = (line) => `<circle class="key-${line}" r="3"/><text y="${line * 9}">${line}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 100">
    <style>text { font-size: 8px } ${rules}</style>
    ${repeat(series, (line) => `<g class="series-${line}">${repeat(points, bar(line))}</g>`)}
    <g id="legend">${repeat(series, key)}</g></svg>`;
}

/** The admin theme's illustrations, most of which are styled by class, and a chart. */
export function drawings() {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.svg'));
  return [...files.sort().map((file) => readFileSync(join(FOLDER, file), 'utf8')), chart(12, 25)];
}
