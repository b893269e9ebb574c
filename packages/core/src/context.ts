// What callers pass as a context: one node, a list of them, or something by mistake.

type Loose = Partial<Record<'window' | 'then' | 'nodeType' | 'length', unknown>>;

const holdsElements = (nodeType: unknown): boolean =>
  nodeType === 1 || nodeType === 9 || nodeType === 11;

const isMarkup = (value: unknown): boolean =>
  typeof value === 'string' || ArrayBuffer.isView(value);

export function checkContext(context: Loose | null | undefined): void {
  if (holdsElements(context?.nodeType)) return;
  const cure = isMarkup(context)
    ? ', not markup: parse it first'
    : context?.window
      ? ', not a window: use its document'
      : context?.then
        ? ', not a promise: await it'
        : '';
  throw new TypeError(`The context must be a document, element, fragment or shadow root${cure}`);
}

/** An array, a `NodeList`, a selection or cheerio's `$`. A form has a `length` too, and a window. */
export function isList(context: Loose): boolean {
  // First, since a form counts its controls to give its length.
  if (context.nodeType || context.length === undefined) return false;
  if (typeof context === 'function') return 'root' in context || Symbol.iterator in context;
  return !context.window && !isMarkup(context);
}

const membersOf = (list: Loose): object => (list as { root?(): object }).root?.() ?? list;

/** Its members, without the texts and comments that `childNodes` or `contents()` hold. */
export function nodesOf(list: Loose): object[] {
  const nodes = Array.from(membersOf(list) as ArrayLike<Partial<Text> & { children?: object }>);
  // domhandler gives a doctype the type of an element. What is no node stays, to be refused.
  return nodes.filter(
    (node) => !node?.nodeType || (holdsElements(node.nodeType) && (node.children ?? !node.data)),
  );
}

/** cheerio knows that it has parsed XML, which its nodes do not. */
export function isXmlList(list: Loose): true | undefined {
  const { options } = membersOf(list) as { options?: { xmlMode?: boolean } };
  return options?.xmlMode || undefined;
}

/** For a caller that treats one node as a list of one. */
export function contextsOf(context: Loose): object[] {
  return isList(context) ? nodesOf(context) : [context];
}
