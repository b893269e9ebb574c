import { ShapeReader } from '@joyquery/extract/readers';
import type { Element } from '@joyquery/reader';
import { kindOf, ownerOf, stringValue } from '@joyquery/xpath';
import type { Match, Row } from '../messages';
import { clip } from './clip';
import type { Outline } from './outline';

const MAX_TEXT = 300;
const MAX_ROWS_READ = 100;

const isProse = (row: Row): boolean =>
  row.kind === 'text' || (row.kind === 'element' && row.name !== 'script' && row.name !== 'style');

/**
 * The start of a large element's text, from its first rows; `undefined` for a small element. To
 * read the whole text of each of many nested matches would take quadratic time.
 */
function startOfText(rows: readonly Row[], row: number): string | undefined {
  const inside = rows.slice(row + 1, row + 1 + MAX_ROWS_READ);
  const isLarge =
    inside.length === MAX_ROWS_READ && inside.every(({ depth }) => depth > rows[row].depth);
  if (!isLarge) return undefined;
  const texts = inside.filter((one) => isProse(one) && one.text !== '').map(({ text }) => text);
  return texts.length === 0 ? '' : `${texts.join(' ')}…`;
}

/** What the page shows of each node. An element's text is the one that `extract` gives. */
export function listMatches(nodes: readonly object[], { rows, rowNumbers }: Outline): Match[] {
  const texts = new ShapeReader({ text: ':scope' }, {});

  function describe(node: object): Match {
    const kind = kindOf(node);
    const ownRow = rowNumbers.get(node);
    if (kind === 'element') {
      const { name } = node as Element;
      const text = startOfText(rows, ownRow!) ?? (texts.values(node)[0] as string);
      return { label: name, text, row: ownRow!, part: 'tag' };
    }
    const text = stringValue(node);
    const owner = ownerOf(node) as Element;
    const row = ownRow ?? rowNumbers.get(owner) ?? 0;
    if (kind === 'attribute') {
      const part = owner.attributes.findIndex((attribute) => attribute === node);
      return { label: `@${owner.attributes[part].name}`, text, row, part };
    }
    const label = kind === 'root' ? '/' : `${kind}()`;
    return { label, text, row, part: ownRow === undefined ? undefined : 'text' };
  }

  return nodes.map((node) => {
    const match = describe(node);
    return { ...match, text: clip(match.text, MAX_TEXT) };
  });
}
