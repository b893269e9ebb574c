import type { Chunk } from './chunk';
import { CDATA_NODE, COMMENT_NODE, INSTRUCTION_NODE, Node, TEXT_NODE } from './node';
import type { Root } from './root';

const NODE_NAMES = {
  [TEXT_NODE]: '#text',
  [CDATA_NODE]: '#cdata-section',
  [COMMENT_NODE]: '#comment',
};

export type LeafType = keyof typeof NODE_NAMES | typeof INSTRUCTION_NODE;

/** A text, a CDATA section, a comment or a processing instruction. */
export class Leaf extends Node {
  /** The name of a processing instruction. */
  declare target?: string;

  /** `source` is the data, or the chunk that has it from `start` to `end`. */
  constructor(
    readonly nodeType: LeafType,
    private source: string | Chunk,
    private readonly start = 0,
    private readonly end = 0,
    private readonly needs = 0,
  ) {
    super();
    this.parentNode = null;
    this.previousSibling = null;
    this.nextSibling = null;
  }

  get data(): string {
    return this.decode();
  }

  /** Makes the string, and lets go of the chunk. */
  decode(): string {
    const { source } = this;
    if (typeof source === 'string') return source;
    return (this.source = source.text(this.start, this.end, this.needs));
  }

  /** For the parsers, which may meet a text in pieces. */
  extend(text: string): void {
    this.source = this.decode() + text;
  }

  get nodeName(): string {
    return this.nodeType === INSTRUCTION_NODE ? this.target! : NODE_NAMES[this.nodeType];
  }

  get nodeValue(): string {
    return this.data;
  }

  get textContent(): string {
    return this.data;
  }

  get ownerDocument(): Root | null {
    const { parentNode } = this;
    return parentNode && (parentNode.ownerDocument ?? (parentNode as Root));
  }

  get firstChild(): null {
    return null;
  }

  get lastChild(): null {
    return null;
  }

  get childNodes(): readonly never[] {
    return [];
  }

  hasChildNodes(): boolean {
    return false;
  }
}
