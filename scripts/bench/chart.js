import { meanSpeedUp } from './report.js';
import { median } from './timing.js';

const SERIES = [
  ['single', 'Single', '#2563eb'],
  ['batch', 'Batch', '#059669'],
  ['cold', 'Cold', '#d97706'],
];
const [WIDTH, LEFT, TOP, BAR, GAP] = [720, 160, 50, 18, 14];

/** Bars on a logarithmic scale that starts at the peer's speed. */
export function chart(runsByHost) {
  const groups = Object.entries(runsByHost).map(([host, runs]) => ({
    host,
    bars: SERIES.filter(([key]) => runs[0][key]).map(([key, label, colour]) => ({
      label,
      colour,
      ratio: median(runs.map((run) => meanSpeedUp(run[key]))),
    })),
  }));
  const highest = Math.max(2, ...groups.flatMap(({ bars }) => bars.map(({ ratio }) => ratio)));
  const lengthOf = (ratio) =>
    Math.max(1, ((WIDTH - LEFT - 60) * Math.log(ratio)) / Math.log(highest));
  const shapes = [];
  let y = TOP;
  for (const { host, bars } of groups) {
    shapes.push(`<text x="12" y="${y + 13}" font-weight="bold">${host}</text>`);
    for (const { label, colour, ratio } of bars) {
      const length = lengthOf(ratio).toFixed(0);
      shapes.push(
        `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y}" width="${length}" height="${BAR - 2}" fill="${colour}"/>`,
        `<text x="${LEFT + 6 + Number(length)}" y="${y + 13}">${ratio.toFixed(ratio < 10 ? 1 : 0)}×</text>`,
      );
      y += BAR;
    }
    y += GAP;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="26" font-size="15">Times as fast as the fastest peer (logarithmic; bars start at 1×)</text>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
