// A tree as lines to draw.

import { isElement, walk, type Element, type Leaf, type Root } from '@joyquery/reader';
import type { ElementRow, Row } from '../messages';
import { clip } from './clip';

const MAX_ATTRIBUTES = 30;
const MAX_VALUE = 60;
const MAX_TEXT = 160;

export interface Outline {
  readonly rows: readonly Row[];
  /** The row of each node that is drawn. White space between elements is not. */
  readonly rowNumbers: ReadonlyMap<object, number>;
}

const oneLine = (text: string): string => clip(text.replace(/\s+/g, ' ').trim(), MAX_TEXT);

const isText = ({ nodeName }: Leaf): boolean =>
  nodeName === '#text' || nodeName === '#cdata-section';

function leafRow(leaf: Leaf, depth: number): Row {
  const text = oneLine(leaf.data);
  if (isText(leaf)) return { kind: 'text', depth, text };
  const written = leaf.target ? `<?${leaf.target} ${text}?>` : `<!-- ${text} -->`;
  return { kind: 'comment', depth, text: written };
}

function soleText({ firstChild: child }: Element): Leaf | undefined {
  return child && !child.nextSibling && !isElement(child) && isText(child) ? child : undefined;
}

function elementRow(element: Element, depth: number): ElementRow {
  const attributes = element.attributes
    .slice(0, MAX_ATTRIBUTES)
    .map(({ name, value }) => [clip(name, MAX_VALUE), clip(value, MAX_VALUE)] as const);
  if (element.attributes.length > MAX_ATTRIBUTES) attributes.push(['…', '']);
  const text = oneLine(soleText(element)?.data ?? '');
  return { kind: 'element', depth, name: clip(element.name, MAX_VALUE), attributes, text };
}

export function outline(document: Root): Outline {
  const rows: Row[] = [];
  const rowNumbers = new Map<object, number>();
  let depth = 0;
  for (const top of document.childNodes) {
    for (const { node, isEnd } of walk(top)) {
      if (isEnd) depth--;
      else if (isElement(node)) {
        rowNumbers.set(node, rows.length);
        const text = soleText(node);
        if (text?.data.trim()) rowNumbers.set(text, rows.length);
        rows.push(elementRow(node, depth++));
      } else if (!rowNumbers.has(node)) {
        const row = leafRow(node, depth);
        if (row.text !== '') rowNumbers.set(node, rows.push(row) - 1);
      }
    }
  }
  return { rows, rowNumbers };
}
