// linkedom reports a change to the observers of the changed node's `ownerDocument`, and never
// adopts a node. So a node from another document can be inserted without a word to this one.

import type { ChangeSignal, Coverage } from '@joyquery/core';
import { changeFlagOf, type ChangeFlag } from './change-flag';
import { brokenGaps, holderOfGap, recordList, type Segment } from './audit';
import type { Item, Links } from './structure';

/** An observer slows changes down. It pays if this many queries pass before the first. */
const QUIET_QUERIES = 4;
/** After ones that did not, the most periods to go without. */
const MAX_DELAY = 128;
/**
 * The list is so quick to walk that a patch costs more walking here than usual: this much for each
 * element, for each element again if a link has changed, and for each item that is recorded again.
 */
const AUDIT_COST = 0.3;
const JOINING_COST = 0.4;
const RECORDING_COST = 1.5;
/** Each changed node takes a search for its number. */
const MAX_CHANGED_NODES = 128;

export function watchLinkedom(links: Links, top: Item): ChangeSignal<Item> {
  const document = top.ownerDocument ?? top;
  /** Without any, the tree is taken to have changed. */
  let flags: ChangeFlag[] = [];
  let quietQueries = 0;
  let delay = 0;
  let waiting = 0;

  function coverage(nodes: readonly Item[], segments: readonly Segment[]): Coverage<Item> {
    if (flags.length > 0) {
      const owners = new Set([document, ...segments.flatMap((segment) => segment.owners)]);
      flags = Array.from(owners, changeFlagOf);
    }
    return {
      audit: () => segments.every((segment) => brokenGaps(links, segment, false).length === 0),
      changes() {
        const intact: Segment[] = [];
        const changed = new Set<Item | null>();
        let cost = AUDIT_COST * nodes.length;
        for (const segment of segments) {
          const gaps = brokenGaps(links, segment, true);
          if (gaps.length === 0) intact.push(segment);
          else cost += RECORDING_COST * segment.items.length;
          for (const gap of gaps) changed.add(holderOfGap(links, segment.items[gap]));
          if (changed.size > MAX_CHANGED_NODES) return null;
        }
        if (changed.size === 0) return { numbers: [], cost, cover: () => coverage(nodes, intact) };
        const numbers = Array.from(changed, (node) => nodes.indexOf(node!));
        return {
          numbers: numbers.filter((number) => number >= 0),
          cost: cost + JOINING_COST * nodes.length,
          cover: (patched) => coverage(patched.nodes, recordList(links, top, intact)),
        };
      },
    };
  }

  return {
    reset() {
      if (flags.some((flag) => flag.isSet)) {
        waiting = delay = quietQueries < QUIET_QUERIES ? Math.min(MAX_DELAY, 2 * delay + 1) : 0;
      }
      flags = waiting-- > 0 ? [] : [changeFlagOf(document)];
      quietQueries = 0;
    },
    hasChanged() {
      if (flags.length === 0 || flags.some((flag) => flag.isSet)) return true;
      quietQueries++;
      return false;
    },
    cover: ({ nodes }) => coverage(nodes, recordList(links, top)),
  };
}
