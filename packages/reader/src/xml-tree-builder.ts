import { HTML_NAMESPACE, prefixOf } from '@joyquery/core';
import type { SaxesTagPlain } from 'saxes';
import { insert, insertText } from './tree/edit';
import { isDeclaration, NamespaceScope } from './tree/namespace-scope';
import { createAttributes, Element, Leaf, Root, type Parent } from './tree/nodes';

/** Makes a tree of the parser's events. saxes could resolve names, but climbs to the root for each. */
export class XmlTreeBuilder {
  readonly document = new Root();
  lastClosed = '';
  private readonly open: Parent[] = [this.document];
  private readonly scope = new NamespaceScope();
  /** Declarations that the root lacks. They are added when it closes. */
  private readonly assumed = new Map<string, string>();

  /** `assumeNamespace` gives the URI for a name whose prefix is not declared, or throws. */
  constructor(private readonly assumeNamespace: (name: string) => string) {}

  get isInsideRoot(): boolean {
    return this.open.length > 1;
  }

  get isPastRoot(): boolean {
    return !this.isInsideRoot && this.lastClosed !== '';
  }

  addText(text: string): void {
    if (text && this.isInsideRoot) insertText(this.open.at(-1)!, text);
  }

  addLeaf(type: Leaf['type'], data: string): void {
    if (this.isInsideRoot) insert(this.open.at(-1)!, new Leaf(type, data));
  }

  openElement({ name, attributes }: SaxesTagPlain): void {
    this.scope.enter(attributes);
    const element = new Element(name, this.namespaceOf(name), createAttributes(), false);
    for (const key in attributes) {
      element.attribs[key] = attributes[key];
      if (!prefixOf(key) || isDeclaration(key)) continue;
      (element['x-attribsNamespace'] ??= createAttributes())[key] = this.namespaceOf(key)!;
    }
    if (element.namespace === HTML_NAMESPACE && element.localName === 'template') {
      element.content = new Root();
    }
    insert(this.open.at(-1)!, element);
    this.open.push(element.content ?? element);
  }

  closeElement({ name }: SaxesTagPlain): void {
    this.lastClosed = name;
    this.scope.leave();
    this.open.pop();
    if (this.isInsideRoot) return;
    const { attribs } = this.document.documentElement!;
    for (const [prefix, uri] of this.assumed) attribs[`xmlns:${prefix}`] = uri;
  }

  private namespaceOf(name: string): string | undefined {
    const prefix = prefixOf(name);
    const declared = this.scope.resolve(prefix);
    if (declared || !prefix) return declared;
    if (!this.assumed.has(prefix)) this.assumed.set(prefix, this.assumeNamespace(name));
    return this.assumed.get(prefix);
  }
}
