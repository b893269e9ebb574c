import type { Test } from '@joyquery/codegen';
import { inheritingMisses } from '../tree/below';
import { call, type Check } from '../tree/call';
import type { Lowering } from './lowering';
import { ADAPTER, UNCACHED } from './settings';

/** The engine's search takes the two small sigmas for one letter, and keeps U+0000 for itself. */
const BEYOND_THE_ENGINE = /[\0σς]/i;

export function lowerContains(text: string, ignoresCase: boolean, lowering: Lowering): Test {
  if (!lowering.has(ADAPTER) && !BEYOND_THE_ENGINE.test(text)) {
    return { kind: 'text', text, ignoresCase };
  }
  const lower = text.toLowerCase();
  const contains: Check = ignoresCase
    ? (element) => call.adapter.getText(element).toLowerCase().includes(lower)
    : (element) => call.adapter.getText(element).includes(text);
  // An adapter's text for an element need not include that of its children.
  const inheritsMisses = lowering.version === 7 && !lowering.has(UNCACHED);
  return lowering.asTest(inheritsMisses ? inheritingMisses(contains, () => true) : contains);
}
