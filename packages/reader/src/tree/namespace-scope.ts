import { XML_NAMESPACE } from '@joyquery/core';
import type { Attributes } from './nodes';

export const isDeclaration = (name: string): boolean =>
  name === 'xmlns' || name.startsWith('xmlns:');

/** The XML namespaces in force along a walk. A look-up takes the same time at any depth. */
export class NamespaceScope {
  private readonly uris = new Map<string, string | undefined>([['xml', XML_NAMESPACE]]);
  private readonly shadowed: { depth: number; prefix: string; uri: string | undefined }[] = [];
  private depth = 0;

  /** The default namespace has the prefix `''`. */
  resolve(prefix: string): string | undefined {
    return this.uris.get(prefix) || undefined;
  }

  /** Holds until the element last entered is left. */
  declare(prefix: string, uri: string): void {
    this.shadowed.push({ depth: this.depth, prefix, uri: this.uris.get(prefix) });
    this.uris.set(prefix, uri);
  }

  enter(attributes: Attributes): void {
    this.depth++;
    for (const name in attributes) {
      if (isDeclaration(name)) this.declare(name.slice('xmlns:'.length), attributes[name]);
    }
  }

  leave(): void {
    while (this.shadowed.at(-1)?.depth === this.depth) {
      const { prefix, uri } = this.shadowed.pop()!;
      this.uris.set(prefix, uri);
    }
    this.depth--;
  }
}
