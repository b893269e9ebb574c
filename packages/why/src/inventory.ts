// What a document has: its names, classes, ids and attributes, and what it keeps from selectors.

import { queryUnder, topOf, type Attribute, type Host, type Query } from '@joyquery/core';
import { selectAll } from '@joyquery/runtime';
import { hostOf, tidyText } from '@joyquery/support';
import type { WhyOptions } from './types';

/** The contents of a `<template>` or `<noscript>`, which selectors do not reach. */
export interface InertTree {
  readonly container: 'noscript' | 'template';
  readonly root: object;
}

/** Each word once, the commonest first. */
export function byFrequency(words: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([word]) => word);
}

/** Nothing is collected until it is asked for, since most selectors need no hint. */
export class Inventory {
  /** The document, or whatever else is at the top of the tree. */
  readonly top: object;
  private readonly host: Host<unknown>;
  private readonly query: Query<unknown>;
  private allElements: object[] | undefined;
  private allAttributes: Attribute[] | undefined;

  constructor(
    node: object,
    private readonly options: WhyOptions,
  ) {
    const host = (this.host = hostOf(node, options.xml));
    const top = topOf(host, host.unwrap(node));
    this.top = host.wrap(top);
    this.query = queryUnder(host, top, null);
  }

  get isHtml(): boolean {
    return this.host.html;
  }

  /** The names of these elements, or of all, with their prefixes. */
  names(elements: readonly object[] = this.elements()): string[] {
    const { html, localName, qualifiedName, unwrap } = this.host;
    return byFrequency(elements.map((one) => (html ? localName : qualifiedName)(unwrap(one))));
  }

  childNames(parents: readonly object[]): string[] {
    return this.names(selectAll('> *', parents, { dialect: 'jquery', xml: !this.isHtml }));
  }

  texts(elements: readonly object[]): string[] {
    return byFrequency(elements.map((one) => tidyText(this.query, this.host.unwrap(one))));
  }

  attributeNames(): string[] {
    return byFrequency(this.attributes().map(({ name }) => name));
  }

  valuesOf(attribute: string): string[] {
    const wanted = this.isHtml ? attribute.toLowerCase() : attribute;
    const found = this.attributes().filter(({ name }) => name === wanted);
    return byFrequency(found.map(({ value }) => value));
  }

  classes(): string[] {
    return byFrequency(this.valuesOf('class').flatMap((value) => value.match(/\S+/g) ?? []));
  }

  inertTrees(): InertTree[] {
    if (!this.isHtml) return [];
    const trees = this.inertTreesIn(this.top);
    // The loop also visits what it appends, which is how nested templates are reached.
    for (const { root } of trees) for (const inner of this.inertTreesIn(root)) trees.push(inner);
    return trees;
  }

  private inertTreesIn(root: object): InertTree[] {
    const { parseHtml } = this.options;
    const containers: { content?: object; textContent?: string }[] = selectAll(
      'template, noscript:not(:has(*))',
      root,
    );
    return containers.flatMap(({ content, textContent }): InertTree[] => {
      if (content) return [{ container: 'template', root: content }];
      if (!parseHtml || !textContent) return [];
      return [{ container: 'noscript', root: parseHtml(textContent) }];
    });
  }

  private elements(): object[] {
    return (this.allElements ??= selectAll('*', this.top, { xml: !this.isHtml }));
  }

  private attributes(): Attribute[] {
    const { attributes, unwrap } = this.host;
    return (this.allAttributes ??= this.elements().flatMap((one) =>
      attributes(unwrap(one), this.query),
    ));
  }
}
