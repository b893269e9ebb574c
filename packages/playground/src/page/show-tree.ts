import type { ElementRow, Row } from '../messages';
import { counted } from './counted';
import { byId, create } from './elements';

/** Deeper rows say their level, in place of running off the side. */
const MAX_INDENT = 12;

function startTag({ name, attributes }: ElementRow): HTMLElement {
  const written = attributes.flatMap(([attribute, value]) => [
    ' ',
    create('span', 'attribute', attribute),
    ...(value ? ['=', create('span', 'string', `"${value}"`)] : []),
  ]);
  return create('span', 'tag', '<', create('span', 'keyword', name), ...written, '>');
}

function elementContent(row: ElementRow): (Node | string)[] {
  const tag = startTag(row);
  const text = row.text && ` ${row.text}`;
  if (!row.match) return [tag, text];
  const place = create('span', 'place', create('span', 'unseen', 'match '), String(row.match));
  return [create('mark', '', place, ' ', tag), text];
}

function itemFor(row: Row): HTMLElement {
  if (row.kind === 'gap') {
    const matches = row.matches > 0 ? `, with ${counted(row.matches, 'match', 'matches')}` : '';
    return create('li', 'gap', `… ${counted(row.lines, 'line', 'lines')} not shown${matches}`);
  }
  const item = create('li', '', ...(row.kind === 'text' ? [row.text] : elementContent(row)));
  if (row.depth > MAX_INDENT) item.append(create('span', 'level', ` level ${row.depth + 1}`));
  item.setAttribute('aria-level', String(row.depth + 1));
  item.style.setProperty('--depth', String(Math.min(row.depth, MAX_INDENT)));
  return item;
}

/** Scrolls the pane alone: `scrollIntoView` would move the page away from the field in use. */
function revealFirstMatch(pane: HTMLElement): void {
  const top = pane.querySelector('mark')?.closest('li')?.offsetTop;
  if (top === undefined) return;
  const isVisible = top >= pane.scrollTop && top < pane.scrollTop + pane.clientHeight * 0.9;
  if (!isVisible) pane.scrollTop = top - pane.clientHeight / 3;
}

export function showTree(rows: readonly Row[]): void {
  const pane = byId('tree');
  pane.replaceChildren(create('ul', '', ...rows.map(itemFor)));
  revealFirstMatch(pane);
}
