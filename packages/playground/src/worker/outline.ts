import type { ElementRow, Row } from '../messages';
import { clip } from './clip';
import type { TreeNode } from './parse-markup';

const TEXT_NODE = 3;
const CDATA_SECTION_NODE = 4;

const MAX_ROWS = 600;
const MAX_ATTRIBUTES = 8;
const MAX_TEXT = 120;
/** In a tree too long to show, this many lines are kept on each side of a match. */
const CONTEXT_LINES = 2;

interface Line {
  readonly node: TreeNode;
  readonly depth: number;
}

function textOf({ nodeType, data = '' }: TreeNode): string {
  if (nodeType !== TEXT_NODE && nodeType !== CDATA_SECTION_NODE) return '';
  return data.replace(/\s+/g, ' ').trim();
}

function soleText({ firstChild }: TreeNode): string {
  return firstChild && !firstChild.nextSibling ? textOf(firstChild) : '';
}

/** The elements and texts in document order. A loop, since a tree may be deeper than the stack. */
function linesOf(document: TreeNode): Line[] {
  const lines: Line[] = [];
  const pending: Line[] = [{ node: document, depth: 0 }];
  for (let line; (line = pending.pop());) {
    const { node, depth } = line;
    if (node.tagName || textOf(node)) lines.push(line);
    if (node.nextSibling) pending.push({ node: node.nextSibling, depth });
    if (node.firstChild && !(node.tagName && soleText(node))) {
      pending.push({ node: node.firstChild, depth: node.tagName ? depth + 1 : depth });
    }
  }
  return lines;
}

function attributesOf({ attributes = [] }: TreeNode): ElementRow['attributes'] {
  const shown = Array.from(attributes)
    .slice(0, MAX_ATTRIBUTES)
    .map(({ name, value, prefix }) => {
      // parse5 keeps the prefix apart from the name, and xmldom does not.
      const written = prefix && !name.includes(':') ? `${prefix}:${name}` : name;
      return [clip(written, MAX_TEXT), clip(value, MAX_TEXT)] as const;
    });
  return attributes.length > MAX_ATTRIBUTES ? [...shown, ['…', '']] : shown;
}

function rowOf({ node, depth }: Line, match: number | undefined): Row {
  if (!node.tagName) return { kind: 'text', depth, text: clip(textOf(node), MAX_TEXT) };
  return {
    kind: 'element',
    depth,
    name: clip(node.tagName, MAX_TEXT),
    attributes: attributesOf(node),
    text: clip(soleText(node), MAX_TEXT),
    match,
  };
}

/** The tree as a bounded number of rows. A long one is folded around its first matches. */
export function outline(document: TreeNode, matches: readonly object[]): Row[] {
  const places = new Map(matches.map((element, index) => [element, index + 1]));
  const lines = linesOf(document);
  const folds = lines.length > MAX_ROWS && matches.length > 0;
  const isNearMatch = (index: number): boolean =>
    lines
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some(({ node }) => places.has(node));

  const rows: Row[] = [];
  let gap: { kind: 'gap'; lines: number; matches: number } | undefined;
  lines.forEach((line, index) => {
    const match = places.get(line.node);
    if (rows.length < MAX_ROWS && (!folds || isNearMatch(index))) {
      rows.push(rowOf(line, match));
      gap = undefined;
      return;
    }
    if (!gap) rows.push((gap = { kind: 'gap', lines: 0, matches: 0 }));
    gap.lines++;
    if (match) gap.matches++;
  });
  return rows;
}
