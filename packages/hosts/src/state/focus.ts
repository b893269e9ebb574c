// `:focus` and `:focus-within`, from the `activeElement` of the query's tree and the trees around it.

import { DOCUMENT_NODE, FRAGMENT_NODE, once, topOf, treeTop, type Query } from '@joyquery/core';
import { isReadWrite } from './controls';
import { has, htmlName, is, live } from './elements';
import type { Records } from './records';

interface Focus<N> {
  /** The focused element, or the shadow host that stands for it. */
  readonly element: N | null;
  /** That element and its ancestors in the flat tree. */
  readonly chain: ReadonlySet<N>;
}

const NO_FOCUS: Focus<never> = { element: null, chain: new Set() };

function shadowHostOf<N>(node: N, query: Query<N>): N | null {
  const host = query.host.nodeType(node) === FRAGMENT_NODE && live(node, 'host', query);
  return host ? query.host.unwrap(host) : null;
}

/** The top of the query's tree, then of the tree that holds its shadow host, and so on. */
function enclosingTops<N>(query: Query<N>): N[] {
  const tops = [treeTop(query)];
  for (let host; (host = shadowHostOf(tops.at(-1)!, query)) !== null;) {
    tops.push(topOf(query.host, host));
  }
  return tops;
}

function activeElementOf<N>(top: N, query: Query<N>): N | null {
  try {
    const active = live(top, 'activeElement', query);
    return active ? query.host.unwrap(active) : null;
  } catch {
    // A shadow root of happy-dom throws while the focus is in another shadow tree.
    return null;
  }
}

/** With nothing focused, `activeElement` is the body, or the root of a document without a body. */
function isOnlyDefault<N>(active: N, top: N, query: Query<N>, records: Records<N>): boolean {
  const { nodeType, firstChild } = query.host;
  if (nodeType(top) !== DOCUMENT_NODE) return false;
  if (!is(active, 'body', query) && active !== firstChild(top)) return false;
  const isFocusable = has(active, 'tabindex', query) || isReadWrite(active, query);
  return !isFocusable || records.focused?.(top) !== active;
}

const isFrame = <N>(element: N, query: Query<N>): boolean =>
  /^i?frame$/.test(htmlName(element, query));

function holdsFocusedElement<N>(frame: N, query: Query<N>): boolean {
  const document = live(frame, 'contentDocument', query) as Document | null | undefined;
  return Boolean(document?.activeElement) && document!.activeElement !== document!.body;
}

/** Unlike `assignedSlot`, this also sees into a closed shadow root. */
function slotFor<N>(child: N, shadowRoot: N, query: Query<N>): N | undefined {
  const { attribute, collect, wrap } = query.host;
  const isManual = live(shadowRoot, 'slotAssignment', query) === 'manual';
  const takesChild = (slot: N): boolean =>
    is(slot, 'slot', query) &&
    (isManual
      ? (wrap(slot) as HTMLSlotElement).assignedNodes().includes(wrap(child) as Node)
      : (attribute(slot, 'name') ?? '') === (attribute(child, 'slot') ?? ''));
  return collect(query, shadowRoot, { names: ['slot'] }, takesChild, 1)[0];
}

/** Only the shadow trees of `tops` are entered, since no other can lead to the query's tree. */
function flatAncestors<N>(element: N, tops: N[], query: Query<N>): Set<N> {
  const shadowRoots = new Map(tops.map((top) => [shadowHostOf(top, query), top]));
  const chain = new Set<N>();
  for (let node: N | null = element; node !== null;) {
    chain.add(node);
    const parent: N | null = query.host.parentNode(node);
    if (parent === null) break;
    const shadowRoot = shadowRoots.get(parent);
    const slot: N | undefined = shadowRoot && slotFor(node, shadowRoot, query);
    node = slot ?? shadowHostOf(parent, query) ?? parent;
  }
  return chain;
}

function findFocus<N>(query: Query<N>, records: Records<N>): Focus<N> {
  const tops = enclosingTops(query);
  for (const top of tops) {
    const active = activeElementOf(top, query);
    if (active === null) continue;
    if (isOnlyDefault(active, top, query, records)) break;
    // A frame never matches `:focus`, and focus in its document does not show outside.
    if (isFrame(active, query) && holdsFocusedElement(active, query)) break;
    const element = isFrame(active, query) ? null : active;
    return { element, chain: flatAncestors(active, tops, query) };
  }
  return NO_FOCUS;
}

const focusOf = <N>(query: Query<N>, records: Records<N>): Focus<N> =>
  once(query, findFocus, () => findFocus(query, records));

export const hasFocus = <N>(element: N, query: Query<N>, records: Records<N>): boolean =>
  focusOf(query, records).element === element;

export const hasFocusWithin = <N>(element: N, query: Query<N>, records: Records<N>): boolean =>
  focusOf(query, records).chain.has(element);
