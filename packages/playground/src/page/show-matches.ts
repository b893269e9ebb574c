// The list of matches. Choosing one, by a click or the arrow keys, shows it in the tree.

import type { Match, Row } from '../messages';
import { byId, create } from './elements';
import { LongList } from './long-list';
import { revealInTree, startTag } from './show-tree';

const PAGE_LENGTH = 10;
const MOVES: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_LENGTH,
  PageUp: -PAGE_LENGTH,
  End: Infinity,
  Home: -Infinity,
};

const pane = byId('matches');
const list = new LongList(pane);
let matches: readonly Match[] = [];
let chosen = 0;

/** An element without text, such as an image or an input, is known by its attributes. */
function contentOf({ text, part }: Match, row: Row | undefined): Node | string {
  if (part === 'tag' && row?.kind === 'element' && text === '') return startTag(row);
  return text.trim() === '' ? create('span', 'tag', JSON.stringify(text)) : text;
}

function itemFor(index: number, rows: readonly Row[]): HTMLElement {
  const match = matches[index];
  const item = create(
    'div',
    'match',
    create('span', 'place', String(index + 1)),
    create('span', 'text', contentOf(match, rows[match.row])),
    create('span', 'label', match.label),
  );
  item.id = `match-${index + 1}`;
  item.setAttribute('role', 'option');
  item.setAttribute('aria-posinset', String(index + 1));
  item.setAttribute('aria-setsize', String(matches.length));
  item.addEventListener('click', () => {
    choose(index);
    // On a phone the tree is below the list.
    byId('tree').scrollIntoView({ block: 'nearest' });
  });
  return item;
}

function choose(index: number): void {
  chosen = index;
  pane.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
  list.item(index).setAttribute('aria-selected', 'true');
  pane.setAttribute('aria-activedescendant', list.item(index).id);
  revealInTree(matches[index]);
}

pane.addEventListener('keydown', (event) => {
  const move = MOVES[event.key];
  if (move === undefined) return;
  event.preventDefault();
  choose(Math.max(0, Math.min(chosen + move, matches.length - 1)));
  list.item(chosen).scrollIntoView({ block: 'nearest' });
});

export function showMatches(found: readonly Match[], rows: readonly Row[]): void {
  matches = found;
  pane.hidden = found.length === 0;
  pane.style.setProperty('--digits', String(String(found.length).length));
  list.show(found.length, (index) => itemFor(index, rows));
  pane.scrollTop = 0;
  if (found.length > 0) choose(0);
}
