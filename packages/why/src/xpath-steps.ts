// The steps of an XPath expression are cut from its text, so that each prefix can be evaluated.

import { ELEMENT_NODE, withoutXPathLabel } from '@joyquery/core';
import { selectAll } from '@joyquery/runtime';
import { escapeIdentifier } from '@joyquery/parser';
import { childrenHints, inertHints } from './common-hints';
import type { Inventory } from './inventory';
import { nameOffers } from './respellings';
import { similarWords } from './similar';
import type { Hint, PathDiagnosis, StepCount, WhyOptions } from './types';
import { elements, listed, quoted } from './wording';

const TOKEN = /"[^"]*"|'[^']*'|\/\/?|[^]/g;
const NAME_STEP = /^(\/{0,2}\s*(?:[-a-z]+::)?)([\p{L}_][-.:\p{L}\p{N}_]*)\s*$/u;
const ATTRIBUTE_TEST = /^(?:\/{0,2}|\[)\s*@([-.:\p{L}\p{N}_]+)\s*(?:=\s*(?:"([^"]*)"|'([^']*)'))?/u;

/** The alternatives of a union, each as its steps and predicates: `//a`, `[1]`, `/@href`. */
function cutIntoSteps(expression: string): string[][] {
  const paths = [['']];
  let depth = 0;
  for (const [token] of expression.matchAll(TOKEN)) {
    const steps = paths.at(-1)!;
    if (depth === 0 && token === '|') paths.push(['']);
    else if (depth === 0 && /^[/[]/.test(token) && steps.at(-1)!.trim()) steps.push(token);
    else steps[steps.length - 1] += token;
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
  }
  return paths;
}

/** Tries `step` in place of the failed one. If it finds something, the hint gets that expression. */
type Offer = (hint: Hint, step: string) => Hint;

function nameHints(step: string, inventory: Inventory, offer: Offer): Hint[] {
  const [, axis, name] = NAME_STEP.exec(step) ?? [];
  if (!name) return [];
  const countIn = (root: object): number => selectAll(escapeIdentifier(name), root).length;
  const offers = inventory.names().includes(name) ? [] : nameOffers(name, inventory);
  return [
    ...offers.map(({ name: other, ...hint }) => offer(hint, axis + other)),
    ...inertHints(inventory, countIn),
  ];
}

function attributeHints(step: string, inventory: Inventory, offer: Offer): Hint[] {
  const [, name, inDouble, value = inDouble] = ATTRIBUTE_TEST.exec(step) ?? [];
  if (!name) return [];
  const values = inventory.valuesOf(name);
  if (values.length === 0) {
    return similarWords(name, inventory.attributeNames()).map((other) => {
      const message = `No element has the attribute ${name}, but some have ${other}.`;
      return offer({ kind: 'attribute', message }, step.replace(`@${name}`, `@${other}`));
    });
  }
  if (value === undefined || values.includes(value)) return [];
  const similar = similarWords(value, values);
  const shown = listed((similar.length > 0 ? similar : values).map(quoted));
  const message = `No ${name} is exactly ${quoted(value)}; the document has ${shown}.`;
  return [{ kind: 'value', message }];
}

export function diagnoseXPath(
  text: string,
  contexts: readonly object[],
  inventory: Inventory,
  evaluate: NonNullable<WhyOptions['xpath']>,
): PathDiagnosis[] {
  const expression = withoutXPathLabel(text).trim();
  if (!Array.isArray(evaluate(expression, contexts[0]))) {
    return [{ steps: [{ text: expression, count: contexts.length }], hints: [] }];
  }
  const label = text.trimStart().startsWith('xpath=') ? 'xpath=' : '';
  const find = (steps: readonly string[]): { nodeType?: number }[] => [
    ...new Set(contexts.flatMap((context) => evaluate(steps.join(''), context) as object[])),
  ];

  function hintsFor(steps: readonly string[], place: number): Hint[] {
    const before = steps.slice(0, place);
    const step = steps[place];
    const offer: Offer = (hint, other) =>
      find([...before, other]).length > 0
        ? { ...hint, selector: label + steps.with(place, other).join('').trim() }
        : hint;
    const hints = [...nameHints(step, inventory, offer), ...attributeHints(step, inventory, offer)];
    const deeper = /^\/(?!\/)/.test(step) ? find([...before, `/${step}`]).length : 0;
    if (deeper > 0) {
      const message = `The step fits ${elements(deeper)} deeper than the children.`;
      hints.push(offer({ kind: 'combinator', message }, `/${step}`));
    }
    if (hints.length > 0 || !NAME_STEP.test(step)) return hints;
    if (place === 0) return childrenHints(inventory, step.startsWith('/') ? [] : contexts);
    const starts = find(before).filter(({ nodeType }) => nodeType === ELEMENT_NODE);
    return starts.length > 0 ? childrenHints(inventory, starts) : [];
  }

  return cutIntoSteps(expression).map((texts) => {
    const steps: StepCount[] = [];
    for (const [place, step] of texts.entries()) {
      const count = find(texts.slice(0, place + 1)).length;
      if (step.trim() !== '.' || texts.length === 1) steps.push({ text: step.trim(), count });
      if (count === 0) return { steps, hints: hintsFor(texts, place) };
    }
    return { steps, hints: [] };
  });
}
