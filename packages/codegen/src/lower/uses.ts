// The pseudo-classes to look up at run time, with advice for those that may turn out to be unknown.

import type { PseudoClassUse } from '@joyquery/core';
import { REGEX_NAMES, TEXT_MATCHES_CURE } from '@joyquery/parser';
import type { Lowering } from './lowering';
import { similarBuiltIn } from './pseudo-class';

/** Only the first unknown names get advice, since only one is ever reported. */
const MAX_ADVISED = 100;

const TYPE_AT_END = /(?<![^\s>+~,(])\w+$/;

function withAdvice(use: PseudoClassUse, { selector, isCss }: Lowering): PseudoClassUse {
  const { name, offset } = use;
  if (REGEX_NAMES.test(name)) return { ...use, cure: TEXT_MATCHES_CURE };
  const similar = similarBuiltIn(name);
  const prefix = TYPE_AT_END.exec(selector.slice(Math.max(0, offset - 40), offset))?.[0];
  // `geo:long` may be an XML name though it is close to `:lang`. `li:frist-child` is a slip.
  if (!prefix || similar.includes('-') || selector[offset + name.length + 1] === '(') {
    return { ...use, similar };
  }
  const escaped = `${prefix}\\:${name}${isCss ? ' in the jquery dialect' : ''}`;
  const cure = `For <${prefix}:${name}>, write ${escaped}, or ${prefix}|${name} with "namespaces"`;
  return { ...use, similar, cure };
}

/** One entry a name: the first use that needs a function, or else the first. */
export function distinctUses(lowering: Lowering): PseudoClassUse[] {
  const byName = new Map<string, PseudoClassUse>();
  for (const use of lowering.pseudoClasses) {
    const known = byName.get(use.name);
    if (known && (known.problem || !use.problem)) continue;
    const isAdvised = use.similar !== undefined && byName.size < MAX_ADVISED;
    byName.set(use.name, isAdvised ? withAdvice(use, lowering) : use);
  }
  return [...byName.values()];
}
