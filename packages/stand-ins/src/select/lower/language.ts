// `:lang()`, which css-select reads from attributes alone.

import type { Test } from '@joyquery/codegen';
import { nearest, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { outside } from './translation';

const ownLanguage = (element: TreeNode, { host }: Query<TreeNode>): string | null =>
  host.attribute(element, 'xml:lang') ?? host.attribute(element, 'lang');

const declaresLanguage = (element: TreeNode, query: Query<TreeNode>): boolean =>
  ownLanguage(element, query) !== null;

/** Extended filtering, as in RFC 4647. */
function isInRange([primary, ...subtags]: string[], [first, ...others]: string[]): boolean {
  if (first !== '*' && first !== primary) return false;
  let passed = 0;
  return others.every((wanted) => {
    if (wanted === '*') return true;
    while (subtags[passed] !== wanted && subtags[passed]?.length > 1) passed++;
    return subtags[passed++] === wanted;
  });
}

export function lowerLanguage(argument: string): Test {
  const written = argument.split(',').map((range) => range.trim().toLowerCase());
  const ranges = written
    .filter(Boolean)
    .map((range) => range.replace(/^["']|["']$/g, '').split('-'));
  return outside((element, query) => {
    const holder = nearest(query, element, query.host.parent, declaresLanguage);
    const language = holder && ownLanguage(holder, query);
    if (!language) return ranges.some(([first]) => first === '');
    const subtags = language.toLowerCase().split('-');
    return ranges.some((range) => isInRange(subtags, range));
  });
}
