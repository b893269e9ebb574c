// Makes elements of the tags. With a picker it builds only the records: an element outside them is
// known to its children as their parent, and has no links to them or to its siblings.

import { HTML_NAMESPACE } from '@joyquery/core';
import { LocatedError } from '../errors';
import { MAX_DEPTH, MAX_INPUT_BYTES, PAST_THE_LIMIT, REMEMBERED_NAMES } from '../limits';
import type { Chunk } from '../tree/chunk';
import { append, insertText } from '../tree/edit';
import type { Element } from '../tree/element';
import { Leaf } from '../tree/leaf';
import { TEXT_NODE, type Parent } from '../tree/node';
import { decodeAttributes } from '../tree/release';
import { Root } from '../tree/root';
import type { Input } from './input';
import type { Name } from './names';
import { NamespaceBinder } from './namespace-binder';
import { OpenNames } from './open-names';

/** Chooses the elements that are built with their subtrees. It sees none in a template's contents. */
export interface RecordPicker {
  /**
   * Told of every element, in document order, when it has only its attributes and its ancestors. A
   * root has the depth 0. Outside the records, it says whether this element is one.
   */
  keeps(element: Element, depth: number, isInRecord: boolean): boolean;
  /** Told of the end of each record, and of each element outside them. `false` ends the reading. */
  finish(element: Element, depth: number, isRecord: boolean): boolean;
  /** Ends the message that refuses a record past the limit. */
  whyKept?(record: Element): string;
}

export interface BuilderOptions {
  readonly picker?: RecordPicker;
  /** It may have several roots. */
  readonly isFragment: boolean;
  readonly namespaces?: Readonly<Record<string, string>>;
}

/** After one of these, another element is a server's addition, not a second record. */
const DOCUMENT_ROOT = /^(rss|feed|rdf:RDF|urlset|sitemapindex|opml)$/;
/** For `recordDepth` and `templateDepth`: no such element is open. */
const NONE = 2 ** 30 - 1;

export class TreeBuilder {
  readonly document = new Root(false);
  /** How many elements are open. */
  depth = 0;
  /** How many of them were opened outside the entity that is being read. */
  floor = 0;
  openName: Name | null = null;
  /** Nothing more is to be read. */
  isDone = false;
  private firstRootName: string | undefined;
  private readonly openElements: Element[] = [];
  private readonly openNames = new OpenNames();
  private parent: Parent = this.document;
  private readonly picker: RecordPicker | undefined;
  private readonly binder: NamespaceBinder;
  private mayBindAttributes = false;
  /** Nodes below this depth are linked into the tree. */
  private recordDepth: number;
  private recordOffset = 0;
  private templateDepth = NONE;
  /** The open elements above this depth no longer point into chunks. */
  private decodedDepth = 0;

  constructor(private readonly options: BuilderOptions) {
    this.picker = options.picker;
    this.recordDepth = this.picker ? NONE : -1;
    this.binder = new NamespaceBinder(this.document.namespaces, options.namespaces);
  }

  get hasRoot(): boolean {
    return this.firstRootName !== undefined;
  }

  get takesMoreRoots(): boolean {
    return this.options.isFragment && !DOCUMENT_ROOT.test(this.firstRootName ?? '');
  }

  get elements(): readonly Element[] {
    return this.openElements;
  }

  addSpan(chunk: Chunk, start: number, end: number, needs: number): void {
    if (this.depth <= this.recordDepth) return;
    const { parent } = this;
    const last = parent.lastChild;
    if (last !== null && last.nodeType === TEXT_NODE) last.extend(chunk.text(start, end, needs));
    else append(parent, new Leaf(TEXT_NODE, chunk, start, end, needs));
  }

  addText(text: string): void {
    if (text && this.depth > this.recordDepth) insertText(this.parent, text);
  }

  addLeaf(leaf: Leaf): void {
    if (this.depth > this.recordDepth) append(this.parent, leaf);
  }

  /** The next element has an attribute with a prefix, or a declaration. */
  expectNamespaces(): void {
    this.mayBindAttributes = true;
  }

  /** `at` is the end of its start tag. */
  open(element: Element, name: Name, input: Input, at: number): void {
    const { depth, picker } = this;
    if (depth === 0 && !this.acceptRoot(element, input, at)) return;
    if (depth === MAX_DEPTH) {
      throw new LocatedError(input.placeOf(at), `nests past the limit of ${MAX_DEPTH} levels`);
    }
    this.complete(element, name, input, at);
    const isInRecord = depth > this.recordDepth;
    if (isInRecord) append(this.parent, element);
    else this.placeOutsideRecords(element);
    if (picker !== undefined && depth <= this.templateDepth) {
      if (picker.keeps(element, depth, isInRecord) && !isInRecord) {
        this.recordDepth = depth;
        this.recordOffset = input.offsetOf(at);
      }
    }
    if (element.content !== undefined) this.templateDepth = Math.min(this.templateDepth, depth);
    this.parent = element.content ?? element;
    this.openElements.push(element);
    this.openNames.push((this.openName = name));
    this.depth++;
  }

  /** Ends the innermost element. `at` is the end of the tag that does so. */
  close(input: Input, at: number): void {
    const { picker } = this;
    if (this.depth === this.floor)
      input.fail(at, 'an entity ends an element that it did not start');
    if (this.depth - 1 === this.recordDepth) this.checkRecordSize(input, at);
    const depth = --this.depth;
    const element = this.openElements.pop()!;
    this.openNames.pop();
    this.openName = depth > 0 ? this.openNames.names[depth - 1] : null;
    this.parent = element.parentNode!;
    this.binder.scope.leave(depth);
    if (picker === undefined || depth > this.recordDepth) {
      if (depth === this.templateDepth) this.templateDepth = NONE;
    } else if (depth <= this.templateDepth) {
      const isRecord = depth === this.recordDepth;
      this.recordDepth = this.templateDepth = NONE;
      this.decodedDepth = Math.min(this.decodedDepth, depth);
      this.isDone = !picker.finish(element, depth, isRecord);
    }
  }

  /** For an end tag that may not be the expected one. */
  closeNamed(name: string, input: Input, at: number): void {
    const expected = this.openName?.text;
    if (expected === undefined) {
      if (!this.hasRoot) input.fail(at, `unmatched closing tag: ${name}`);
      return this.leaveRest(input, at);
    }
    if (expected !== name && !this.openNames.has(name)) {
      return input.repair('stray end tag', at, `expected </${expected}>, not </${name}>`);
    }
    if (expected !== name) input.repair('open element', at, `expected </${expected}>`);
    for (let isFound = false; !isFound && !this.isDone; this.close(input, at)) {
      isFound = this.openName!.text === name;
    }
  }

  leaveRest(input: Input, at: number): void {
    this.isDone = true;
    input.repair('trailing content', at, 'content after the root element');
  }

  /** How many bytes of the open record come before `at`. */
  recordSize(input: Input, at: number): number {
    const isOpen = this.picker !== undefined && this.recordDepth !== NONE;
    return isOpen ? input.offsetOf(at) - this.recordOffset : 0;
  }

  checkRecordSize(input: Input, at: number): void {
    if (this.recordSize(input, at) <= MAX_INPUT_BYTES) return;
    const record = this.openElements[this.recordDepth];
    const why = this.picker!.whyKept?.(record) ?? '';
    throw new LocatedError(input.placeOf(at), `one <${record.name}> is ${PAST_THE_LIMIT}${why}`);
  }

  private acceptRoot(element: Element, input: Input, at: number): boolean {
    const isRepeat = this.options.isFragment && element.name === this.firstRootName;
    if (this.hasRoot && !this.takesMoreRoots && !isRepeat) this.leaveRest(input, at);
    this.firstRootName ??= element.name;
    this.binder.root = element;
    return !this.isDone;
  }

  /** Adds what the DTD and the namespace declarations say of it. */
  private complete(element: Element, name: Name, input: Input, at: number): void {
    const { binder, document } = this;
    const { dtd } = input.file;
    const list = dtd.attributeLists.size > 0 ? dtd.attributeLists.get(name.text) : undefined;
    if (list !== undefined) element.attributes = dtd.complete(element, list, input, at);
    const bindsAttributes = this.mayBindAttributes || list !== undefined;
    this.mayBindAttributes = false;
    if (bindsAttributes) binder.declare(element, this.depth);
    element.namespaceURI = binder.resolve(name.prefix, name.text, input, at);
    if (bindsAttributes) binder.resolveAttributes(element, input, at);
    if (name.localName === 'template' && element.namespaceURI === HTML_NAMESPACE) {
      element.content = new Root(false, document);
    }
    if (!name.isListed && document.names.size < REMEMBERED_NAMES) document.names.add(name.text);
    name.isListed = true;
  }

  private placeOutsideRecords(element: Element): void {
    element.parentNode = this.parent;
    // An ancestor may stay open for the whole file, and would keep the chunk that it came from.
    while (this.decodedDepth < this.depth) decodeAttributes(this.openElements[this.decodedDepth++]);
  }
}
