import { isElement, type Child, type Parent } from './tree/node';

/** Custom elements, whose names have a dash, and the built-in ones that may have a shadow root. */
const HOST = /-|^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

const hosts = new WeakSet<Parent>();

/**
 * Whether `node` is the `<template shadowrootmode>` that a browser makes the shadow root of `parent`,
 * which can have only one. It is no child then, and does not count in `:nth-child`.
 */
export function claimShadowRoot(parent: Parent, node: Child): boolean {
  if (!isElement(node) || !node.content) return false;
  if (!/^(open|closed)$/i.test(node.getAttribute('shadowrootmode') ?? '')) return false;
  if (!isElement(parent) || !parent.isHtml || !HOST.test(parent.name)) return false;
  if (hosts.has(parent)) return false;
  hosts.add(parent);
  return true;
}
