import { contextsOf, isXPath } from '@joyquery/core';
import { Inventory } from './inventory';
import { diagnoseSelector } from './selector-steps';
import type { Diagnosis, WhyOptions } from './types';
import { diagnoseXPath } from './xpath-steps';

/**
 * Counts what each step of `selector` finds from `context`, a document or a list of elements. For
 * the first step that finds nothing, it says what the document has instead.
 */
export function diagnose(selector: string, context: object, options: WhyOptions = {}): Diagnosis {
  const contexts = contextsOf(context);
  if (contexts.length === 0) return { paths: [] };
  const inventory = new Inventory(contexts[0], options);
  const { xpath } = options;
  const paths =
    xpath && isXPath(selector)
      ? diagnoseXPath(selector, contexts, inventory, xpath)
      : diagnoseSelector(selector, context, inventory, options);
  return { paths };
}
