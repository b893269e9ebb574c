import { nearest, shadowIncludingParent, type Query } from '@joyquery/core';

const NEVER_RENDERED =
  /^(area|base|datalist|head|link|meta|noembed|noframes|param|rp|script|style|template|title)$/;

/** By `hidden`, or by an inline `display: none`. Among declarations the last important one wins. */
export function isMarkedHidden<N>({ host }: Query<N>, element: N): boolean {
  if (host.attribute(element, 'hidden') !== null) return true;
  const displays = host.attribute(element, 'style')?.match(/(?<=(^|;)\s*display\s*:)[^;]*/gi) ?? [];
  const display = displays.findLast((value) => value.includes('!')) ?? displays.at(-1) ?? '';
  return /^\s*none\s*(!|$)/i.test(display);
}

function hidesItself<N>(element: N, query: Query<N>): boolean {
  const { attribute, localName } = query.host;
  const name = localName(element);
  return (
    isMarkedHidden(query, element) ||
    NEVER_RENDERED.test(name) ||
    (name === 'input' && /^hidden$/i.test(attribute(element, 'type') ?? '')) ||
    (name === 'dialog' && attribute(element, 'open') === null)
  );
}

/** Whether the element has no box. Where there is no layout, the markup decides. */
export function isHidden<N>(query: Query<N>, element: N): boolean {
  const node = query.host.wrap(element) as Partial<Element>;
  if (query.host.trustsBuiltIn && node.getClientRects && node.ownerDocument?.defaultView) {
    return node.getClientRects().length === 0;
  }
  return nearest(query, element, shadowIncludingParent, hidesItself) !== null;
}
