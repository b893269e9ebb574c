import { XML_NAMESPACE } from '@joyquery/core';

export const isDeclaration = (name: string): boolean =>
  name === 'xmlns' || name.startsWith('xmlns:');

/** `''` for the default namespace. */
export const declaredPrefix = (declaration: string): string => declaration.slice('xmlns:'.length);

/** The XML namespaces in force along a walk. A look-up takes the same time at any depth. */
export class NamespaceScope {
  private readonly uris = new Map([['xml', XML_NAMESPACE]]);
  /** Apart from the others, since most elements ask for it. */
  private defaultUri: string | null = null;
  private readonly shadowed: { depth: number; prefix: string; uri: string | null }[] = [];

  /** The default namespace has the prefix `''`. */
  resolve(prefix: string): string | null {
    return prefix === '' ? this.defaultUri : (this.uris.get(prefix) ?? null);
  }

  /** Holds until the element at that depth is left. */
  declare(prefix: string, uri: string, depth: number): void {
    this.shadowed.push({ depth, prefix, uri: this.resolve(prefix) });
    this.bind(prefix, uri || null);
  }

  leave(depth: number): void {
    const { shadowed } = this;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === depth) {
      const { prefix, uri } = shadowed.pop()!;
      this.bind(prefix, uri);
    }
  }

  private bind(prefix: string, uri: string | null): void {
    if (prefix === '') this.defaultUri = uri;
    else if (uri === null) this.uris.delete(prefix);
    else this.uris.set(prefix, uri);
  }
}
