import { prefixOf, XMLNS_NAMESPACE } from '@joyquery/core';
import { REMEMBERED_NAMES } from '../limits';
import type { Element } from '../tree/element';
import { declaredPrefix, isDeclaration, NamespaceScope } from '../tree/namespace-scope';
import type { Input } from './input';
import { assumedNamespace } from './usual-namespaces';

/** Gives elements and attributes their namespaces, and notes what each prefix first stood for. */
export class NamespaceBinder {
  readonly scope = new NamespaceScope();
  /** The open root element, whose markup will declare the prefixes that the file does not. */
  root: Element | undefined;
  private noted = 0;

  /** `declared` is the document's list. `given` has the caller's URIs for undeclared prefixes. */
  constructor(
    private readonly declared: Record<string, string>,
    private readonly given: Readonly<Record<string, string>> = {},
  ) {}

  /** Must come before the element's own name is resolved. */
  declare({ attributes }: Element, depth: number): void {
    for (const attribute of attributes) {
      if (!isDeclaration(attribute.name)) continue;
      attribute.namespaceURI = XMLNS_NAMESPACE;
      const prefix = declaredPrefix(attribute.name);
      this.scope.declare(prefix, attribute.value, depth);
      if (prefix && attribute.value) this.note(prefix, attribute.value);
    }
  }

  resolveAttributes({ attributes }: Element, input: Input, at: number): void {
    for (const attribute of attributes) {
      const prefix = attribute.namespaceURI === null && prefixOf(attribute.name);
      if (prefix) attribute.namespaceURI = this.resolve(prefix, attribute.name, input, at);
    }
  }

  /** `at` is the end of the tag that has the name. */
  resolve(prefix: string, name: string, input: Input, at: number): string | null {
    const declared = this.scope.resolve(prefix);
    if (declared !== null || prefix === '') return declared;
    input.repair('undeclared prefix', at, `the namespace prefix of ${name} is not declared`);
    const uri = assumedNamespace(prefix, this.given);
    const assumed = (this.root!.assumedNamespaces ??= new Map());
    if (assumed.size < REMEMBERED_NAMES) assumed.set(prefix, uri);
    this.note(prefix, uri);
    return uri;
  }

  private note(prefix: string, uri: string): void {
    if (!(prefix in this.declared) && this.noted++ < REMEMBERED_NAMES) this.declared[prefix] = uri;
  }
}
