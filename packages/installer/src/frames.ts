// A frame has a window of its own, so it gets an installation of its own.

import type { Undo } from './override';

export const FRAME_GETTERS = ['contentWindow', 'contentDocument'];

/** Installs in each frame of a document when it has loaded, or earlier if a program reaches in. */
export class Frames {
  private readonly document: Document;
  /** Held weakly, since a removed frame must be collected. */
  private readonly followed: WeakRef<Window>[] = [];
  private readonly undos = new WeakMap<Window, Undo>();

  constructor(
    window: Window,
    private readonly install: (frame: Window) => Undo,
  ) {
    this.document = window.document;
    this.document.addEventListener('load', this, true);
    for (let place = 0; place < window.length; place++) this.follow(window[place]);
  }

  handleEvent({ target }: Event): void {
    try {
      this.follow((target as HTMLIFrameElement).contentWindow);
    } catch {
      // A test's mock of a frame from another origin throws.
    }
  }

  /** Takes what one of `FRAME_GETTERS` gave. A window of another origin may show no document. */
  follow(reached: Window | Document | null | undefined): void {
    const window = reached && ('defaultView' in reached ? reached.defaultView : reached);
    if (!window?.document || this.undos.has(window)) return;
    // A test may put any object in a frame's place, even the window that holds the frame.
    if (window.document === this.document || window.parent?.document !== this.document) return;
    this.undos.set(window, this.install(window));
    this.followed.push(new WeakRef(window));
  }

  undo(): void {
    this.document.removeEventListener('load', this, true);
    for (const frame of this.followed) this.undos.get(frame.deref()!)?.();
  }
}
