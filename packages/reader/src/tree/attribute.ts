import { localPart, prefixOf } from '@joyquery/core';
import type { Chunk } from './chunk';
import type { Element } from './element';
import { ATTRIBUTE_NODE } from './node';
import type { Root } from './root';

export class Attribute {
  namespaceURI: string | null = null;

  /** `source` is the value, or the chunk that has it from `start` to `end`. */
  constructor(
    readonly ownerElement: Element,
    /** With its prefix. */
    readonly name: string,
    private source: string | Chunk,
    private readonly start = 0,
    private readonly end = 0,
    private readonly needs = 0,
  ) {}

  get value(): string {
    return this.decode();
  }

  /** Makes the string, and lets go of the chunk. */
  decode(): string {
    const { source } = this;
    if (typeof source === 'string') return source;
    return (this.source = source.text(this.start, this.end, this.needs));
  }

  get localName(): string {
    return this.namespaceURI === null ? this.name : localPart(this.name);
  }

  get prefix(): string | null {
    return (this.namespaceURI && prefixOf(this.name)) || null;
  }

  get nodeType(): typeof ATTRIBUTE_NODE {
    return ATTRIBUTE_NODE;
  }

  get nodeName(): string {
    return this.name;
  }

  get nodeValue(): string {
    return this.value;
  }

  get textContent(): string {
    return this.value;
  }

  get ownerDocument(): Root {
    return this.ownerElement.ownerDocument;
  }
}
