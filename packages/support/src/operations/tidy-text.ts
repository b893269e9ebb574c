// Tidy text: what a reader would copy from an element, worked out from the markup alone.

import { HTML_NAMESPACE, SVG_NAMESPACE, type Query } from '@joyquery/core';

const UNREAD = /^(script|style|template)$/;
/** `br`, and what HTML's style sheet lays out as a block, a list item or a part of a table. */
const SEPARATED = new RegExp(
  '^(address|article|aside|blockquote|body|br|caption|center|d[dlt]|details|dialog|dir|div|' +
    'fieldset|figcaption|figure|footer|form|h[1-6r]|head|header|hgroup|legend|li|main|menu|nav|' +
    '[ou]l|optgroup|option|p|pre|search|section|summary|table|t[dhr]|tbody|tfoot|thead)$',
);

/** In XML, a `style` or a `p` of another vocabulary is an element like any other. */
function isMarkup<N>(query: Query<N>, element: N): boolean {
  const { html, namespace } = query.host;
  return html || [HTML_NAMESPACE, SVG_NAMESPACE].includes(namespace(element, query)!);
}

/** What stands on each side of an element's text in its parent's; `null` if that is left out. */
export function edgeOf<N>(query: Query<N>, element: N): string | null {
  const name = query.host.localName(element);
  const edge = SEPARATED.test(name) ? ' ' : UNREAD.test(name) ? null : '';
  return edge === '' || isMarkup(query, element) ? edge : '';
}

/** No-break spaces count. The pattern passes over single spaces, which need no change. */
export const collapseSpace = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

/** The text without scripts and styles, with blocks kept apart and white space collapsed. */
export function tidyText<N>(query: Query<N>, element: N): string {
  const { content } = query.host;
  let text = '';
  for (const pending = content(element).reverse(); pending.length > 0;) {
    const piece = pending.pop()!;
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const edge = edgeOf(query, piece);
    if (edge === null) continue;
    text += edge;
    pending.push(edge);
    for (const child of content(piece).reverse()) pending.push(child);
  }
  return collapseSpace(text.trim());
}
