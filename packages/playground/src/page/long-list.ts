// A list of any length in a pane that scrolls. Its items are made a block at a time, as they come near.

import { create } from './elements';

const BLOCK_LENGTH = 200;
/** Made at once, so that the browser's own search finds everything in a list of ordinary length. */
const EAGER_BLOCKS = 3;

export class LongList {
  private blocks: HTMLElement[] = [];
  private length = 0;
  private itemAt!: (index: number) => HTMLElement;
  private readonly observer: IntersectionObserver;

  constructor(private readonly pane: HTMLElement) {
    const fillVisible = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) {
        const place = this.blocks.indexOf(target as HTMLElement);
        if (isIntersecting && place >= 0) this.fill(place);
      }
    };
    this.observer = new IntersectionObserver(fillVisible, { root: pane, rootMargin: '200% 0%' });
  }

  show(length: number, itemAt: (index: number) => HTMLElement): void {
    this.observer.disconnect();
    this.length = length;
    this.itemAt = itemAt;
    this.blocks = Array.from({ length: Math.ceil(length / BLOCK_LENGTH) }, (_, place) => {
      const block = create('div', 'block');
      // The style sheet gives an empty block the height of its items.
      block.style.setProperty('--items', String(this.lengthOf(place)));
      this.observer.observe(block);
      return block;
    });
    this.pane.replaceChildren(...this.blocks);
    this.blocks.slice(0, EAGER_BLOCKS).forEach((_, place) => this.fill(place));
  }

  item(index: number): HTMLElement {
    return this.fill(Math.floor(index / BLOCK_LENGTH)).children[
      index % BLOCK_LENGTH
    ] as HTMLElement;
  }

  private lengthOf(place: number): number {
    return Math.min(BLOCK_LENGTH, this.length - place * BLOCK_LENGTH);
  }

  private fill(place: number): HTMLElement {
    const block = this.blocks[place];
    if (block.hasChildNodes()) return block;
    const items = Array.from({ length: this.lengthOf(place) }, (_, offset) =>
      this.itemAt(place * BLOCK_LENGTH + offset),
    );
    block.append(...items);
    this.observer.unobserve(block);
    return block;
  }
}
