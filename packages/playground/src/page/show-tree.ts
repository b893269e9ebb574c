import type { ElementRow, Match, Row } from '../messages';
import { byId, create } from './elements';
import { LongList } from './long-list';

type Content = Node | string;
/** Puts a numbered box around one part of a row, if that part is a match. */
type Box = (part: Match['part'], content: Content) => Content;

const pane = byId('tree');
const list = new LongList(pane);

export function startTag({ name, attributes }: ElementRow, box: Box = (_, same) => same): Content {
  const written = attributes.flatMap(([attribute, value], place) => {
    const assigned = value ? ['=', create('span', 'string', `"${value}"`)] : [];
    return [
      ' ',
      box(place, create('span', '', create('span', 'attribute', attribute), ...assigned)),
    ];
  });
  return box('tag', create('span', 'tag', '<', create('span', 'keyword', name), ...written, '>'));
}

function itemFor(row: Row, box: Box): HTMLElement {
  const tag = row.kind === 'element' ? [startTag(row, box), row.text && ' '] : [];
  const line = create('span', 'line', ...tag, box('text', row.text));
  const item = create('div', `row ${row.kind}`, line);
  item.setAttribute('role', 'listitem');
  item.setAttribute('aria-level', String(row.depth + 1));
  item.style.setProperty('--depth', String(row.depth));
  return item;
}

export function showTree(rows: readonly Row[], matches: readonly Match[]): void {
  const numbers = new Map(matches.map(({ row, part }, place) => [`${row} ${part}`, place + 1]));
  list.show(rows.length, (index) =>
    itemFor(rows[index], (part, content) => {
      const number = numbers.get(`${index} ${part}`);
      if (number === undefined) return content;
      const badge = create('span', 'place', create('span', 'unseen', 'match '), String(number));
      const mark = create('mark', '', badge, ' ', content);
      mark.dataset.part = String(part);
      return mark;
    }),
  );
}

/** Scrolls the pane alone: `scrollIntoView` would move the page away from the field in use. */
function scrollTo(line: HTMLElement, target: HTMLElement): void {
  const { clientHeight, clientWidth, scrollTop, scrollLeft } = pane;
  const { offsetTop: top, offsetLeft: left } = target;
  if (top < scrollTop || top > scrollTop + clientHeight * 0.9) {
    pane.scrollTop = top - clientHeight / 3;
  }
  if (line.offsetLeft < scrollLeft || left > scrollLeft + clientWidth / 3) {
    pane.scrollLeft = left > clientWidth / 3 ? left - clientWidth / 6 : 0;
  }
}

export function revealInTree({ row, part }: Match): void {
  pane.querySelector('[aria-current]')?.removeAttribute('aria-current');
  if (!pane.hasChildNodes()) return;
  const item = list.item(row);
  item.setAttribute('aria-current', 'true');
  const line = item.firstElementChild as HTMLElement;
  scrollTo(line, line.querySelector<HTMLElement>(`mark[data-part="${part}"]`) ?? line);
}
