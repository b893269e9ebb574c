import type { Test } from '@joyquery/codegen';
import { inheritingMisses } from '../tree/below';
import { current, type NodeTest } from '../tree/invocation';
import { outside, type Translation } from './translation';
import { ADAPTER, UNCACHED } from './settings';

/** The engine's search takes the two small sigmas for one letter, and keeps U+0000 for itself. */
const BEYOND_THE_ENGINE = /[\0σς]/i;

export function lowerContains(text: string, ignoresCase: boolean, translation: Translation): Test {
  if (!translation.has(ADAPTER) && !BEYOND_THE_ENGINE.test(text)) {
    return { kind: 'text', text, ignoresCase };
  }
  const lower = text.toLowerCase();
  const contains: NodeTest = ignoresCase
    ? (element) => current.adapter.getText(element).toLowerCase().includes(lower)
    : (element) => current.adapter.getText(element).includes(text);
  // An adapter's text for an element need not include that of its children.
  const inheritsMisses = translation.version === 7 && !translation.has(UNCACHED);
  return inheritsMisses
    ? outside(
        inheritingMisses(() => true),
        outside(contains),
      )
    : outside(contains);
}
