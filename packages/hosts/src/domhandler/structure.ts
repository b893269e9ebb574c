import { unreadable } from '../common/unreadable';

export interface Node {
  readonly type: string;
  readonly name: string;
  readonly data: string;
  readonly parent: Node | null;
  readonly prev: Node | null;
  readonly next: Node | null;
  readonly children: readonly Node[];
  /** Only elements have it. `nodeType` will not do: it is 1 on a doctype too. */
  readonly attribs: Readonly<Record<string, string>>;
  // parse5, which is cheerio's HTML parser, adds these.
  readonly namespace?: string;
  readonly 'x-attribsNamespace'?: Readonly<Record<string, string | undefined>>;
  readonly 'x-attribsPrefix'?: Readonly<Record<string, string | undefined>>;
  readonly 'x-mode'?: string;
}

export const isElement = (node: Node): boolean => node.attribs !== undefined;

function checkEveryLink(parent: Node): void {
  let linked: Node | null = parent.children[0];
  for (const child of parent.children.filter(isElement)) {
    while (linked && !isElement(linked)) linked = linked.next;
    if (linked !== child || (child.parent !== parent && isElement(parent))) {
      unreadable(`the parent, prev and next of a <${child.name}> do not match its place`);
    }
    linked = child.next;
  }
  while (linked && !isElement(linked)) linked = linked.next;
  if (linked) unreadable(`a <${linked.name}> is linked to siblings, but is not among them`);
}

/**
 * The moves follow links, which `new Element(name, attribs, children)` and changes to the array of
 * `children` do not make. A look at the ends of the array finds most.
 */
export function checkLinks(parent: Node): void {
  const { children } = parent;
  if (children.length === 0) return;
  const last = children[children.length - 1];
  if (children[0].parent !== parent || last.parent !== parent || last.next !== null) {
    checkEveryLink(parent);
  }
}
